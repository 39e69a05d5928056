"""An ordinary three-storey building, described completely, so that it deserves a plain pass under each code."""

import json

CODES = {
    "as1170.4-2018": {"location": "Perth", "site_class": "Ce", "importance_level": 2, "detailing": "limited"},
    "en1998-1": {
        "spectrum_type": 2,
        "ground_type": "C",
        "importance_class": "II",
        "reference_acceleration": "0.08 g",
        "behaviour_factor": 1.5,
    },
    "my-na-2015-draft": {"region": "Peninsular", "importance_class": "II", "thick_plastic_clay": False},
    "my-na-2017": {
        "reference_acceleration": "0.07 g",
        "importance_class": "II",
        "behaviour_factor": 1.5,
        "spectrum": {"soil_factor": 1.4, "TB": "0.05 s", "TC": "0.3 s", "TD": "2.2 s"},
    },
    "site-specific": {
        "source": "An invented study",
        "spectrum": [
            [f"{period} s", f"{acceleration} g"]
            for period, acceleration in [
                (0, 0.1),
                (0.1, 0.25),
                (0.3, 0.25),
                (0.5, 0.15),
                (1, 0.075),
                (1.5, 0.05),
                (2, 0.025),
                (3, 0.008),
                (4, 0.003),
            ]
        ],
    },
}
RECORDS = {
    "record_scaling": "to-spectrum",
    "records": [{"name": f"A{seed}", "magnitude": 6.5, "distance": "30 km", "seed": seed} for seed in range(1, 5)],
}


def building(*methods, code="as1170.4-2018", direction=None, **changes):
    data = {
        "format": 1,
        "assess": list(methods),
        "building": {
            "system": "concrete-moment-frame",
            "regular_in_plan": True,
            "regular_in_elevation": True,
            "plan": {"X": "24 m", "Y": "18 m"},
            "storeys": [
                {"name": name, "height": "3.6 m", "mass": f"{mass} t"}
                for name, mass in [("L1", 400), ("L2", 400), ("Roof", 300)]
            ],
            "directions": {name: dict(direction or {}) for name in "XY"},
            **changes,
        },
        "codes": {code: dict(CODES[code])},
    }
    if code == "my-na-2015-draft":
        data["site"] = {"period": "0.3 s"}
    if code == "site-specific":
        data["building"]["exceptionally_flexible"] = False
        if "drift" in methods:
            data["codes"][code]["drift_limit"] = "1.5 %"
            for each in data["building"]["directions"].values():
                each["period"] = "0.63 s"
    return json.loads(json.dumps(data))  # so that no two parts share a list


def _deflections():
    """Those of storeys of 150 MN/m, whose period is 0.68 s."""
    return {"applied_base_shear": "1000 kN", "deflections": ["6.7 mm", "12.1 mm", "14.9 mm"]}


def sound(code="as1170.4-2018"):
    return building("static", "drift", code=code, direction={**_deflections(), "boundary_distance": "2 m"})


def stick(code="as1170.4-2018"):
    return building("static", "drift", code=code, direction={"frame_stiffness": "150 MN/m", "boundary_distance": "2 m"})


def curved(code="as1170.4-2018"):
    curve = {"displacement_at": "effective", "points": [["0 mm", "0 kN"], ["25 mm", "1800 kN"], ["90 mm", "2000 kN"]]}
    direction = {**_deflections(), "capacity_curve": curve}
    return building("three-methods", code=code, direction=direction, exceptionally_flexible=False)


def walled(mass):
    """Two plain walls each way, with this many tonnes on each floor."""
    wall = {
        "web": "4000 mm",
        "thickness": "200 mm",
        "axial_load": "500 kN",
        "concrete": {"strength": "40 MPa"},
        "steel": {"yield_strength": "500 MPa", "ultimate_strength": "540 MPa", "ultimate_strain": 0.05},
        "bar_diameter": "16 mm",
        "vertical_ratio": "1.2 %",
        "horizontal_ratio": "0.9 %",
    }
    cores = [
        {"name": name, "opens_towards": side, **wall}
        for name, side in zip("ABCD", ["+Y", "+Y", "+X", "+X"], strict=True)
    ]
    storeys = [{"name": name, "height": "3.6 m", "mass": f"{mass} t"} for name in ("L1", "L2", "Roof")]
    return building("static", "cores", system="walls", cores=cores, storeys=storeys)


def log(thickness, spt, reaches_rock=True):
    return {
        "boreholes": [{"name": "BH1", "reaches_rock": reaches_rock, "layers": [{"thickness": thickness, "spt": spt}]}]
    }
