from bearinglife_core.ui.condition_inputs import demands_section, loads_and_target, lubrication_section
from bearinglife_core.ui.page import ResultPage

page = ResultPage(__file__)
with page.inputs() as form:
    loads_and_target(form)
    form.row("wanted_type")
    for limits in (("min_bore_mm", "max_bore_mm"), ("max_outside_mm", "max_width_mm")):
        form.row(*limits, placeholders=dict.fromkeys(limits, "any"))
    lubrication_section(form)
    demands_section(form, with_schedule=False)
