from bearinglife_core.study.conditions import SCHEDULE
from bearinglife_core.ui.page import ResultPage
from bearinglife_core.ui.risk_inputs import life_source, own_failures_section

COSTS = ("price", "planned_cost", "breakdown_cost", "other_source", "other_L10h", "other_price")

page = ResultPage(__file__)
with page.inputs() as form:
    life_source(form, "life_source", "typed_L10h", beside="age_h")
    form.row("from_date", "until_date")
    form.row(*SCHEDULE)
    form.row("positions", "accepted_risk_pct")
    with form.section("Scatter and service level", ("distribution", "service_level_pct")):
        form.row("distribution")
        form.row("service_level_pct")
    with form.section("Costs", COSTS) as is_open:
        form.row("price")
        form.row("planned_cost", "breakdown_cost")
        if is_open:
            life_source(form, "other_source", "other_L10h", beside="other_price")
    own_failures_section(form, page.mistakes)
