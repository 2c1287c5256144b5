"""IACS UR I2 13: the hull girder's loads when the ship rams ice."""

from shiprules.calculators.authoring import (
    Number,
    Subject,
    at_least,
    interpolate,
    minimum,
    not_applicable,
    sin,
    sqrt,
    stated,
    tan,
)
from shiprules.calculators.topics.iacs.particulars import SHIP, ask_position
from shiprules.calculators.topics.iacs.polar.class_factors import I2, polar_sheet

FORCE, SHEAR, MOMENT = I2.new("13.2"), I2.new("13.3"), I2.new("13.4")

sheet = polar_sheet()
sheet.number(
    "waterplane_area", "A_wp", "m²", "The waterplane area at the upper ice waterline.", usual=(50, 30000)
)
sheet.number(
    "stem_angle", "γ_stem", "degrees", "The stem's angle from the horizontal.", most=90, usual=(5, 90)
)
ask_position(sheet)
sheet.choice("bow_shape", "The shape of the bow in plan.", ("wedge", "blunt"))
sheet.number(
    "stem_waterline_angle",
    "α_stem",
    "degrees",
    "The waterline angle at the stem of a wedge bow.",
    most=90,
    usual=(5, 80),
)
sheet.number(
    "breadth_ui",
    "B_UI",
    "m",
    "The moulded breadth at the upper ice waterline, for a blunt bow.",
    usual=(3, 80),
)
sheet.number("bow_length", "L_B", "m", "The length of a blunt bow.", usual=(1, 150))
sheet.number(
    "bow_shape_exponent",
    "e_b",
    None,
    "For a blunt bow: 0 for a landing craft's, 0.4 to 0.6 for a spoon.",
    least=0,
    usual=(0, 1),
)


@sheet.formula("Δ_UI", "t", FORCE)
def design_displacement(displacement: Number) -> Number:
    """The displacement used for the hull girder."""
    return at_least(displacement, 10000)


@sheet.formula("C", None, FORCE)
def bow_constant(bow_length: Number, breadth_ui: Number, bow_shape_exponent: Number) -> Number:
    """The constant of the bow's waterline."""
    return 1 / (2 * (bow_length / breadth_ui) ** bow_shape_exponent)


@sheet.formula("K_f", None, FORCE, when=lambda bow_shape: bow_shape.is_("blunt"))
def form_term(
    bow_constant: Number, breadth_ui: Number, bow_shape_exponent: Number, stem_angle: Number
) -> Number:
    """The bow form's term of the indentation parameter."""
    e = bow_shape_exponent
    return (2 * bow_constant * breadth_ui ** (1 - e) / (1 + e)) ** 0.9 * tan(stem_angle) ** (-0.9 * (1 + e))


@sheet.formula("K_f", None, FORCE, gives="form_term", when=lambda bow_shape: bow_shape.is_("wedge"))
def wedge_form_term(stem_waterline_angle: Number, stem_angle: Number) -> Number:
    return (tan(stem_waterline_angle) / tan(stem_angle) ** 2) ** 0.9


@sheet.formula("K_h", "kN/m", FORCE)
def heave_stiffness(waterplane_area: Number) -> Number:
    """The waterplane's term of the indentation parameter."""
    return 10 * waterplane_area


@sheet.formula("K_I", None, FORCE)
def indentation(form_term: Number, heave_stiffness: Number) -> Number:
    """The indentation parameter."""
    return 1000 * form_term / heave_stiffness


@sheet.formula("F_IB,1", "kN", FORCE)
def ramming_force(
    indentation: Number,
    stem_angle: Number,
    design_displacement: Number,
    heave_stiffness: Number,
    longitudinal_factor: Number,
) -> Number:
    """The vertical force from ramming."""
    root = sqrt((design_displacement / 1000) * (heave_stiffness / 1000))
    return stated(1000) * 0.534 * indentation**0.15 * sin(stem_angle) ** 0.2 * root * longitudinal_factor


@sheet.formula("F_IB,2", "kN", FORCE)
def breaking_force(flexural_factor: Number) -> Number:
    """The vertical force at which the ice breaks."""
    return stated(1000) * 1.20 * flexural_factor


@sheet.formula("F_IB", "kN", FORCE, gives="vertical_force", when=lambda stem_angle: stem_angle >= 80)
def steep_stem_force() -> Number:
    """The design vertical ice force at the bow."""
    return not_applicable(
        "A bow with a stem angle of 80° or more does not ram, so the check is dropped (I2 13.1.2)."
    )


@sheet.formula("F_IB", "kN", FORCE)
def vertical_force(ramming_force: Number, breaking_force: Number) -> Number:
    return minimum(ramming_force, breaking_force)


@sheet.formula("C_f,pos", None, SHEAR)
def positive_distribution(position: Number) -> Number:
    """The distribution factor for positive shear."""
    return interpolate(position, (0, 0), (0.6, 0), (0.9, 1), (1, 1))


@sheet.formula("C_f,neg", None, SHEAR)
def negative_distribution(position: Number) -> Number:
    """The distribution factor for negative shear."""
    return interpolate(position, (0, 0), (0.2, -0.5), (0.6, -0.5), (0.8, 0), (1, 0))


@sheet.formula("F_I,pos", "kN", SHEAR)
def shear_force_positive(positive_distribution: Number, vertical_force: Number) -> Number:
    """The positive ice shear force."""
    return positive_distribution * vertical_force


@sheet.formula("F_I,neg", "kN", SHEAR)
def shear_force_negative(negative_distribution: Number, vertical_force: Number) -> Number:
    """The negative ice shear force."""
    return negative_distribution * vertical_force


@sheet.formula("C_m", None, MOMENT)
def moment_distribution(position: Number) -> Number:
    """The distribution factor for bending."""
    return interpolate(position, (0, 0), (0.5, 1), (0.7, 1), (0.95, 0.3), (1, 0))


@sheet.formula("M_I", "kN·m", MOMENT)
def bending_moment(
    moment_distribution: Number, length_ui: Number, stem_angle: Number, vertical_force: Number
) -> Number:
    """The ice bending moment."""
    return 0.1 * moment_distribution * length_ui * sin(stem_angle) ** -0.2 * vertical_force


sheet.refuse(
    lambda bow_shape, stem_waterline_angle: bow_shape.is_("wedge") & (stem_waterline_angle >= 80),
    "stem_waterline_angle must be below 80 degrees for a wedge bow. Describe a wider one as blunt.",
)
CALCULATOR = sheet.calculator(
    "iacs-polar-hull-girder",
    "Ice shear force and bending moment (IACS)",
    "The vertical ice force at the bow, and the shear forces and bending moment that it causes at a section.",
    outputs="vertical_force shear_force_positive shear_force_negative bending_moment",
    subject=Subject.POLAR,
    loads="vertical_force shear_force_positive shear_force_negative bending_moment",
    example={
        "polar_class": "PC2",
        "displacement": 20000,
        "length_ui": 130,
        "waterplane_area": 2700,
        "stem_angle": 25,
        "position": 0.75,
        "bow_shape": "wedge",
        "stem_waterline_angle": 40,
    },
    ship=SHIP,
)
