# %% [markdown]
# ---
# title: Rainfall in `mm`
# css: !prefer []
# ---

# %%
print(sum([41, 38, 55]))
