"""The explorer: pages rendered on the server. They ask the Rulebook and hold no rule logic."""
