from bearinglife_core.ui.candidate_inputs import candidate_list
from bearinglife_core.ui.condition_inputs import demands_section, loads_and_target, lubrication_section
from bearinglife_core.ui.page import ResultPage

page = ResultPage(__file__, can_present=True)
if not page.presenting:
    with page.inputs() as form:
        loads_and_target(form)
        candidate_list(page.mistakes)
        lubrication_section(form)
        demands_section(form)
