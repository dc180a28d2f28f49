# %% [markdown]
# ---
# title: Café
# toc: true
# ---

# %%
1 + 1
