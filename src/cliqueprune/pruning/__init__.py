"""Pruning by safe rules, by a model or by ALTHEA."""
