"""Kernels that several parts need: cores, colours, triangles, searches and safe reductions."""
