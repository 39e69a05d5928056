# The method needs the first three modes of sway in one direction, which coupled modes do not give.
modelled_first_period: {title: First period of a planar model, unit: s, supplied: case, replaces: modal}
modelled_second_period: {title: Second period of a planar model, unit: s, supplied: case, replaces: modal}
modelled_third_period: {title: Third period of a planar model, unit: s, supplied: case, replaces: modal}
