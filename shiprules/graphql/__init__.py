"""The GraphQL schema and its HTTP endpoint. They ask the Rulebook, and hold no rule logic."""
