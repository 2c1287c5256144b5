"""One module for each rule topic. Every Sheet in a module here is found by itself."""
