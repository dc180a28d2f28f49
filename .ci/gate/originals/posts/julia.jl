# ---
# title: A byte-order mark, CRLF and π
# toc: true
# ---

# %% [markdown]
# Some prose.

# %%
f(θ) = 2θ