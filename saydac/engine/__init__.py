"""Loads knowledge, compiles it to experta, infers and explains. It knows tables of facts, and no medicine.

The way through: `loading` -> `compiling` -> `inference` -> `findings` and `tracing`.
"""
