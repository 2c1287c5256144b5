"""Joins the groups of fields into one schema."""

import graphene

from shiprules.graphql.applicability import ApplicabilityQuery
from shiprules.graphql.notices import NoticeQuery
from shiprules.graphql.provisions import ProvisionQuery
from shiprules.graphql.resolution import ResolutionQuery
from shiprules.rulebook import Rulebook


def build_schema(rulebook: Rulebook) -> graphene.Schema:
    """The schema depends on the installed calculators, since each gets a typed field."""
    groups = (ProvisionQuery, ResolutionQuery, ApplicabilityQuery, NoticeQuery)
    query = type("Query", groups, {"__doc__": "Every question. The service is read-only."})
    return graphene.Schema(query=query)
