"""Printed values as people save them. Daito's layer 1 has Vs = 143 × 2^0.0777 = 150.9128 m/s."""

import openpyxl
import pytest

from support import PROJECTS, cli, cli_json, write

DAITO = PROJECTS / "daito"


def findings(path):
    return cli_json("audit", DAITO, path, "--lang", "en")["findings"]


@pytest.mark.parametrize(
    ("row", "agrees"),
    [
        ("Vs,1,151,", True),
        ("Vs,1,150.9,", True),
        ("Vs,1,150.90,", False),
        ("Vs,1,150.912,", False),
        ("Vs,第１層,１５０．９１,", True),
        ("Vs,1,15091,cm/s", True),
        ("Vs,1,15091 cm/s,", True),
        ("Vs,1,1.509E+02,", True),
        ("Vs,1,1.51×10²,", True),
        ("Vs,1,150.9,cm/s", False),
        ("Vs,1,－,", False),
        ("Vsi,1,150.9,", True),
        ("地盤種別,,Ⅲ種,", True),
        ("ground_class,,第Ⅲ種地盤,", True),
        ("ground_class,,Ⅱ種,", False),
        ("T_G_lower,,対象外,", True),
    ],
)
def test_a_value_is_held_to_the_digits_and_unit_it_is_printed_in(tmp_path, row, agrees):
    (finding,) = findings(write(tmp_path / "p.csv", f"項目,層,記載値,単位\n{row}\n"))
    assert finding["agrees"] is agrees


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("Vss,1,150.9,", "did you mean Vs"),
        ("Vs,12,150.9,", "there is no layer"),
        ("Vs,,150.9,", "say which with layer"),
        ("Vs,1,about 150,", "not a number"),
        ("Vs,1,150.9 kN,", "cannot be given in kN"),
        ("Vs,1,150.9,aij-2019", "select it with -s"),
        ("ground_class,,IV,", "cannot be 'IV'"),
    ],
)
def test_a_row_that_matches_nothing_is_reported(tmp_path, row, reason):
    path = write(tmp_path / "p.csv", f"quantity,layer,value,standard\n{row}\n")
    (finding,) = findings(path)
    assert (finding["verdict"], finding["agrees"]) == ("unmatched", None)
    assert reason in finding["reason"]
    assert cli("audit", DAITO, path).exit_code == 1


def test_a_table_with_a_column_for_each_quantity_in_shift_jis_under_a_title(tmp_path):
    path = tmp_path / "計算書.csv"
    path.write_bytes(
        "表-3 地盤種別\n\nボーリング,層,Vs (m/s),H_over_Vs\nNo.2,1,150.9,0.0384\n〃,2,144.0,\n".encode("cp932")
    )
    assert [(x["quantity"], x["layer"], x["agrees"]) for x in findings(path)] == [
        ("Vs", 1, True),
        ("H_over_Vs", 1, True),
        ("Vs", 2, False),
    ]


@pytest.mark.parametrize("place", ["層", "No", "No.", "層No"])
def test_the_headers_of_a_printed_table_are_the_books_symbols(tmp_path, place):
    sheet = f"{place},Hi/Vsi (s),せん断波速度 Vsi (m/s)\n1,0.0384,150.9\n"  # 5.8 m / 150.9128 m/s
    assert [(x["quantity"], x["layer"], x["agrees"]) for x in findings(write(tmp_path / "p.csv", sheet))] == [
        ("H_over_Vs", 1, True),
        ("Vs", 1, True),
    ]


def test_a_row_of_units_is_used_and_a_total_is_no_value(tmp_path):
    (finding,) = findings(write(tmp_path / "p.csv", "層,Vs\n-,(cm/s)\n1,15091\n合 計,15091\n"))
    assert finding["agrees"] is True


def test_a_row_number_beside_a_place_is_no_quantity(tmp_path):
    (finding,) = findings(write(tmp_path / "p.csv", "No,層,Vs\n7,1,150.9\n"))
    assert (finding["layer"], finding["agrees"]) == (1, True)


def test_stated_decimals_and_tolerances_replace_those_of_the_text(tmp_path):
    sheet = "quantity,layer,value,decimals,tolerance\nVs,1,151,2,\nVs,1,152,,1%\nVs,1,152,,0.5\n"
    assert [x["agrees"] for x in findings(write(tmp_path / "p.csv", sheet))] == [False, True, False]


def test_a_worksheet_number_has_the_digits_of_its_format(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["quantity", "layer", "value"])
    cells = [(151, "0.00"), (151, "General"), (150.9349, '#,##0.0" m/s"'), (150.9349, "0.00E+00"), (151, "0.0_ ")]
    for value, shape in cells:
        book.active.append(["Vs", 1, value])
        book.active.cell(book.active.max_row, 3).number_format = shape
    book.active.merge_cells("A2:A6")
    book.save(tmp_path / "p.xlsx")
    assert [(x["printed"], x["agrees"]) for x in findings(tmp_path / "p.xlsx")] == [
        ("151.00", False),
        ("151", True),
        ("150.9", True),
        ("1.51e+02", True),
        ("151.0", False),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no printed value"),
        ("a,b\n1,2\n", "no printed value"),
        ("quantity,layer\nVs,1\n", "no value column"),
        ("quantity,value,値\nVs,1,2\n", "twice"),
        ("quantity,layer,value\nVs,1,150,9\n", "more cells than the header"),
    ],
)
def test_a_file_that_cannot_be_read_as_meant_is_refused(tmp_path, text, message):
    result = cli("audit", DAITO, write(tmp_path / "p.csv", text), "--lang", "en")
    assert (result.exit_code, message in result.stderr) == (2, True)
