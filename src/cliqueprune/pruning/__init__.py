"""Pruning by safe rules, by a model or by ALTHEA, and solving what is left."""
