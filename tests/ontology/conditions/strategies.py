from hypothesis import strategies as st

from shiprules.ontology.conditions.condition import read_condition


def conditions_of(tests):
    return st.recursive(
        st.sampled_from(tests),
        lambda inner: st.one_of(
            st.builds(
                lambda kind, parts: {kind: parts},
                st.sampled_from(["all", "any"]),
                st.lists(inner, max_size=3),
            ),
            st.builds(lambda part: {"not": part}, inner),
        ),
        max_leaves=8,
    ).map(read_condition)
