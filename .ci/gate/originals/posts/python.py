#!/usr/bin/env python
# A comment above the front matter.

# %% [markdown]
# ---
# title: Café 🌱
# tags:
#   - a
# ---
#
# Some *prose*.

# %%
print("合計", 1 + 1)

# %% [markdown]
"""
A cell in quotes.
"""
