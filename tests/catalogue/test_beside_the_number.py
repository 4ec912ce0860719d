"""Dimensions, labels, housings and sleeves beside a number, and numbers that only look like listed ones."""

import pytest

from bearinglife_core import rate_table
from bearinglife_core.catalogue.builtin import builtin_catalogue
from bearinglife_core.catalogue.lookup import Bearing, Catalogue
from bearinglife_core.catalogue.unknown import AmbiguousDesignation, UnknownNumber

CATALOGUE = builtin_catalogue()


def refusal(number):
    with pytest.raises(UnknownNumber) as raised:
        CATALOGUE.match(number)
    return raised.value


@pytest.mark.parametrize(
    "text",
    [
        "6205 25x52x15", "6205 (52 × 25 × 15 mm)", "6205 25mm x 52mm x 15mm", "30205 25x52x16,25", "30205 25x52x16",
        "L44649/10 27x50.3x14.2", "L44649/10 1.0625x1.98x0.56", "BRG,BALL,6310,50MM ID", "UCP205-16 25.4mm bore",
        "6205,25x52x15", "608,8x22x7", "320/22 X 22x44x15",
    ],
)  # fmt: skip
def test_dimensions_that_agree_pass_silently(text):
    assert not CATALOGUE.match(text).doubtful


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("6205 30x62x16", ("6205", "6206")), ("25x62x17 6205 NSK", ("6205 NSK", "6305 NSK")),
        ("NU 210 50x90x23", ("NU 210 ECP", "NU 2210 ECP")),
    ],
)  # fmt: skip
def test_another_bearings_dimensions_are_asked_about(text, choices):
    question = refusal(text)
    assert isinstance(question, AmbiguousDesignation)
    assert question.choices == choices


@pytest.mark.parametrize("text", ["6205 25x52x16", "6205 26x53x15", "6205 30mm bore", "22205 25x52x15", "6205 1x2x1"])
def test_other_contradictions_get_a_caution(text):
    assert any("is 25 × 52 × " in one.text for one in CATALOGUE.match(text).remarks if one.caution)


def test_a_saved_row_is_kept_with_a_caution():
    saved = CATALOGUE.match("6205").bearing
    match = CATALOGUE.match("6205 30x62x16", source=saved.source)
    assert (match.bearing, match.doubtful) == (saved, True)


@pytest.mark.parametrize(
    "text",
    [
        "BS2-2212-2RS/VT143", "6379/6320", "6280/6220", "6220/6280", "6280-6220", "6379 / 6320", "SL18 2210",
        "NNCF 5210", "C-2212", "BT1-6205", "Tapered cup for cone, see 6320",
    ],
)  # fmt: skip
def test_a_part_of_another_number_is_not_suggested(text):
    unknown = refusal(text)
    assert unknown.choices == ()
    assert "ball" not in unknown.implied.get("type", "")


@pytest.mark.parametrize(("text", "choices"), [("Room 608", ("608",)), ("6313/6312", ("6313", "6312"))])
def test_a_whole_number_among_words_is_suggested(text, choices):
    assert refusal(text).choices == choices


@pytest.mark.parametrize("text", ["Adapter sleeve 2310", "Sleeve H 317 for 22217", "SE 6205 / 6206", "Item 6205 6305"])
def test_leaving_out_other_numbers_makes_no_match(text):
    assert text in str(refusal(text))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("D.E. BRG 6314ZZC3", "6314"), ("O.D.E. 6207", "6207"), ("6207 N.D.E.", "6207"), ("INSOCOAT 6317", "6317"),
        ("Pos. 321 6307", "6307"), ("6307, item no. 625", "6307"), ("Item 112A 3309A", "3309 A"), ("Item 608", "608"),
        ("320.1 3306", "3306 A"), ("SNL 517 + 22217 EK", "22217 E"), ("1210 K in SE 510-608", "1210 ETN9"),
        ("76-180306", "6306"), ("6-80205", "6205"), ("SAF 22520", "22220 E"), ("SAF 22617 x 2-15/16", "22317 E"),
    ],
)  # fmt: skip
def test_ordinary_wording_is_found(text, name):
    match = CATALOGUE.match(text)
    assert (match.bearing.name, match.doubtful) == (name, False)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("NN 3012 K", {"type": "cylindrical_roller", "bore_mm": 60, "tapered_bore": True, "ribs": None}),
        ("UCX08", {"insert": True, "bore_mm": 40, "series": None}), ("UCPX08", {"insert": True, "bore_mm": 40}),
        ("UKP210+H2310", {"insert": True, "bore_mm": 50, "tapered_bore": True}),
        ("SY 1.1/4 TF", {"insert": True, "bore_mm": 31.75}), ("FY 3/4 TF", {"bore_mm": 19.05}),
        ("SY 2 TF", {"bore_mm": 50.8}), ("24024 CC + AH 24024", {"tapered_bore": True}), ("6379", {"type": None}),
        ("BS2-2212-2RS/VT143", {"type": "spherical_roller", "bore_mm": 60, "closure": "seals", "width_mm": None}),
    ],
)  # fmt: skip
def test_what_an_unlisted_number_tells(text, says):
    implied = refusal(text).implied
    assert {name: implied.get(name) for name in says} == says


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("QJ 310 MA", "four-point contact ball bearing with a bore of 50 mm, a type that is not rated here"),
        ("52210", "double direction thrust ball bearing, a type that is not rated here"),
        ("C 2215 K", "toroidal"), ("SL04 5010 PP", "full complement"), ("H 2316", "a sleeve"),
        ("SNL 515-612", "a housing"),
    ],
)  # fmt: skip
def test_another_product_is_named_and_fills_in_nothing(text, words):
    unknown = refusal(text)
    assert words in str(unknown)
    assert (unknown.implied, unknown.choices) == ({}, ())


@pytest.mark.parametrize(
    "text",
    [
        "22217 EK", "22217 EK + H 317", "22217 EK/C3 H317", "22217 E + H 317", "23024 CCK30/W33", "1209 EKTN9",
        "22215-E1-XL-K", "22212EAKE4", "22220 with adapter sleeve", "22220, tapered bore", "SAF 22520",
    ],
)  # fmt: skip
def test_a_tapered_bore_is_said_once_and_is_no_caution(text):
    match = CATALOGUE.match(text)
    assert match.version["tapered_bore"] is True
    assert ["shaft is thinner" in one.text for one in match.remarks].count(True) == 1
    assert not match.doubtful


@pytest.mark.parametrize(
    "text", ["22217 E", "205K", "309KDD", "6205LLU/5K", "6205-2NKE", "NK 25/20", "30205 K", "SAF 22220", "GOST 3612 K"]
)
def test_another_k_is_no_tapered_bore(text):
    assert "tapered_bore" not in CATALOGUE.match(text).version


@pytest.mark.parametrize("text", ["22217 EK", "22217 EK Acme"])
def test_an_own_row_with_a_k_has_a_tapered_bore(text):
    own = Bearing("22217 EK", "Acme", "spherical_roller", {}, "own.csv", own=True)
    match = Catalogue([own, *CATALOGUE.bearings]).match(text)
    assert (match.bearing, match.version["tapered_bore"]) == (own, True)
    assert ["tapered" in one.text for one in match.remarks] == [True]


def test_a_tapered_bore_keeps_the_life():
    rated = rate_table([{"designation": text, "Fr_kN": 20, "speed_rpm": 500} for text in ("22217 E", "22217 EK")])
    assert list(rated.error) == ["", ""]
    assert rated.L10h[0] == rated.L10h[1] > 0


@pytest.mark.parametrize(
    ("text", "name", "closure"),
    [
        ("BEARING ACME 6210 2ZR", "6210", "shields"), ("Rulman 6307-2RS", "6307", "seals"),
        ("TAKE UP BEARING UCT 210", "UC210 Koyo", "seals"), ("Pump P-101 6309", "6309", None),
        ("Fan 2 6309", "6309", None), ("深沟球轴承6205ZZ", "6205", "shields"), ("Laakeri NJ2210", "NJ 2210 ECP", None),
        ("Roulement à rouleaux coniques 30205", "30205", None), ("Acme 25580/20", "25580/25520 Timken", None),
    ],
)  # fmt: skip
def test_the_only_listed_number_among_unknown_words_is_found(text, name, closure):
    match = CATALOGUE.match(text)
    assert (match.bearing.name, match.version.get("closure"), match.doubtful) == (name, closure, False)


@pytest.mark.parametrize("text", ["DPI 6205", "CSK 6205", "Edelstahl 6205"])
def test_a_word_that_may_mark_another_design_gets_a_caution(text):
    match = CATALOGUE.match(text)
    assert (match.bearing.name, match.doubtful) == ("6205", True)


@pytest.mark.parametrize(
    "text",
    [
        "Crusher 1205 rpm", "V-belt 6205", "Bearing housing 6205", "Rulman 6205 6305", "Acme NCF 2210", "Acme SS 6205",
        "Acme 6379/6320", "Acme roller 6205", "Wellendichtring 30205",
    ],
)  # fmt: skip
def test_other_things_among_words_are_not_found(text):
    assert text in str(refusal(text))


@pytest.mark.parametrize("text", ["P205", "Pillow block P 205", "FL205", "Housing F205"])
def test_a_bare_housing_asks_about_its_insert(text):
    question = refusal(text)
    assert isinstance(question, AmbiguousDesignation)
    assert question.choices == ("UC205 Koyo", "YAR 205-2F")


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("7208 COMPRESSOR", "7208"), ("7210 AGITATOR", "7210"), ("7206 CRUSHER", "7206"), ("7208 CHINA", "7208"),
        ("6310 C3 MAIN", "6310"), ("7208 C COMPRESSOR", "7208 C"), ("7208 CTYNSUL", "7208 C"),
    ],
)  # fmt: skip
def test_a_word_after_the_number_chooses_no_design(text, meant):
    assert CATALOGUE.match(text).bearing == CATALOGUE.match(meant).bearing


def test_the_mark_of_a_design_still_chooses():
    assert [CATALOGUE.match(number).bearing.angle_deg for number in ("7208", "7208 C")] == [40, 15]
