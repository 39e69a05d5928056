part_force:
  title: Horizontal force on the part
  unit: kN
  supplied: code
  valid:
    - when: "false"
      else: >-
        The forces on parts are not offered under AS 1170.4:2024, because no source for its Section 8 was found. The
        code as1170.4-2018 gives those of the edition before.
