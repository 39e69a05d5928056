import groundrules
from core_sections import LIFT, RATIOS, REACHED, STAIR, demand_over_limit, paper_building, paper_results
from support import Comparison, edited, si

# Curvatures in 1/km, then moments in kN·m: at first yield, then at each limit state.
POINTS = {
    ("stair", "major"): ([0.50819, 0.93667, 1.76752, 2.58855], [45689.6, 51481.1, 53773.5, 54536.4]),
    ("stair", "web-in-compression"): ([1.09582, 2.10837, 4.10969, 6.09412], [8477.9, 10244.5, 10968.7, 11231.1]),
    ("stair", "tips-in-compression"): ([1.81602, 0.66775, 1.15505, 1.61874], [24466.0, 13855.2, 18782.0, 22941.0]),
    ("lift", "major"): ([0.49545, 0.91825, 1.74417, 2.56400], [39153.4, 43168.2, 44713.6, 45252.1]),
    ("lift", "web-in-compression"): ([1.09433, 2.10320, 4.10095, 6.08210], [8604.7, 9917.8, 10482.0, 10694.9]),
    ("lift", "tips-in-compression"): ([1.56643, 0.83162, 1.46728, 2.28052], [21557.4, 15370.0, 20763.2, 23023.1]),
}
# Table 3's design shears in kN, of the lift and of a stair.
SHEARS = [212.0, 767.4, 265.4, 960.5, 749.9, 632.9, 1662.1, 1402.7, 885.4, 371.6, 1992.2, 836.1]


def sections():
    results = groundrules.check(edited(paper_building("mid", "De"), building__cores=[STAIR, LIFT]))

    def compared(what, name, column, scale):
        computed = [
            value * scale
            for core, way in POINTS
            for value in (
                si(results, f"yield_{name}", core=core, bending=way),
                *si(results, f"limit_{name}", core=core, bending=way),
            )
        ]
        published = [value for points in POINTS.values() for value in points[column]]
        remark = "Two C-shaped cores, one with lips, each bent three ways: first yield and the three limit states."
        return Comparison("concreteproperties 0.7.0", what, published, computed, 0.002, remark=remark)

    return [compared("Curvature (1/km)", "curvature", 0, 1e3), compared("Moment (kN·m)", "moment", 1, 1e-3)]


def designs():
    results = {key: groundrules.check(edited(paper_building(*key), assess=["cores", "static"])) for key in RATIOS}
    shears = [value / 1e3 for each in results.values() for value in si(each, "core_design_shear", direction="X")[:2]]
    strengths = [
        0.8 * si(results[rise, "Be"], "core_moment_strength", core="stair", bending="web-in-compression") / 1e3
        for rise in ("low", "mid")
    ]
    source = "Hoult et al. 2014, Table 3"
    misprint = "The mid-rise lift on De is printed as 749.9 kN. Only 1662.1 kN adds up to the base shear."
    even = "The two lightest stairs, with the paper's factor of 0.8. It gives no bars, and did not spread all evenly."
    return [
        Comparison(source, "Shear in each core (kN)", SHEARS, shears, 0.01, remark=misprint),
        Comparison(source, "Design strength in bending (kN·m)", [5771.5, 8672.0], strengths, 0.08, remark=even),
    ]


def shear_strengths():
    """The paper's strengths follow from ours if the walls are read as it must have read them."""

    def strength(rise, flange):
        joined = [{"id": "shear_aspect_ratio", "value": 3500 / (2 * flange), "reason": "One wall, one storey high"}]
        results = groundrules.check(edited(paper_building(rise, "Be"), overrides=joined))
        return 0.6 * si(results, "core_shear_strength", core="lift", direction="X") / 1e3

    computed = [strength("low", 1850), strength("mid", 2650), strength("high", 2650)]
    remark = (
        "With the two flanges as one wall, one storey high, and a factor of 0.6: a choice found by trial, which the"
        " paper does not state and the rules do not take."
    )
    what = "Design strength in shear (kN)"
    return [Comparison("Hoult et al. 2014, Table 3", what, [1110.3, 2313.6, 2892.0], computed, 0.0001, remark=remark)]


def limit_states():
    published = [count for counts in REACHED.values() for count in counts]
    computed = [
        sum(ratio >= 1 for ratio in demand_over_limit(paper_results(*key, years)))
        for key in REACHED
        for years in (500, 2500)
    ]
    differing = sum(abs(theirs - ours) for theirs, ours in zip(published, computed, strict=True))
    remark = f"{36 - differing} of the 36 cells for AS 1170.4 agree. See [below](#the-buildings-of-hoult-et-al-2014)."
    what = "Limit states reached, of three"
    return [Comparison("Hoult et al. 2014, Tables 4 to 6", what, published, computed, absolute=1, remark=remark)]


def comparisons():
    return [*sections(), *designs(), *shear_strengths(), *limit_states()]
