"""The yardstick: an ordinary page with eight inputs, six figures and two layered Altair charts built on every run."""

import altair as alt
import numpy as np
import pandas as pd
import streamlit as st

st.set_page_config(layout="wide")
st.title("Baseline")
inputs, results = st.columns([1, 3])
defaults = {"Load": 8, "Rating": 35, "Speed": 1200, "Static": 20, "a1": 1, "Hours": 8, "Days": 250, "Target": 5000}
P, C, n, C0, a1, hours, days, target = (float(inputs.text_input(label, str(x))) for label, x in defaults.items())


def life_h(load, speed):
    return a1 * (C / load) ** 3 * 1e6 / (60 * speed)


def chart(title, x, lives, x_now):
    x_axis, y_axis = alt.X("x:Q", title=title), alt.Y("life:Q", title="Life (h)", scale=alt.Scale(type="log"))
    curve = alt.Chart(pd.DataFrame({"x": x, "life": lives})).mark_line().encode(x_axis, y_axis, tooltip=["x", "life"])
    point = alt.Chart(pd.DataFrame({"x": [x_now], "life": [life_h(P, n)]})).mark_point().encode(x_axis, y_axis)
    rule = alt.Chart(pd.DataFrame({"life": [target]})).mark_rule().encode(y_axis)
    return curve + point + rule


life = life_h(P, n)
figures = {
    "C/P": C / P,
    "L10": (C / P) ** 3,
    "Life": life,
    "Years": life / hours / days,
    "s0": C0 / P,
    "Margin": life / target,
}
for column, (label, value) in zip(results.columns(6), figures.items(), strict=True):
    column.metric(label, f"{value:,.1f}")
scales = np.linspace(0.4, 2, 35)
left, right = results.columns(2)
left.altair_chart(chart("Load", P * scales, life_h(P * scales, n), P))
right.altair_chart(chart("Speed", n * scales, life_h(P, n * scales), n))
