"""The engine, and one module for each rule topic. `authoring` is the way in for a plug-in."""
