"""Joins the groups of fields into one schema."""

import graphene

from shiprules.graphql.applicability import ApplicabilityQuery
from shiprules.graphql.calculations import calculation_query
from shiprules.graphql.calculators import CalculatorQuery
from shiprules.graphql.definitions import DefinitionQuery
from shiprules.graphql.history import HistoryQuery
from shiprules.graphql.notices import NoticeQuery
from shiprules.graphql.provisions import ProvisionQuery
from shiprules.graphql.reports import ReportQuery
from shiprules.graphql.resolution import ResolutionQuery
from shiprules.graphql.searching import SearchQuery
from shiprules.rulebook import Rulebook


def build_schema(rulebook: Rulebook) -> graphene.Schema:
    """The schema depends on the installed calculators, since each gets a typed field."""
    groups = (
        ProvisionQuery,
        ResolutionQuery,
        ApplicabilityQuery,
        NoticeQuery,
        DefinitionQuery,
        HistoryQuery,
        ReportQuery,
        SearchQuery,
    )
    calculating = (CalculatorQuery, calculation_query(rulebook))
    query = type("Query", (*groups, *calculating), {"__doc__": "Every question. The service is read-only."})
    return graphene.Schema(query=query)
