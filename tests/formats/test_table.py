from datetime import datetime, timedelta

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from saydac.errors import SaydacError
from saydac.formats import read
from saydac.formats.table import body
from saydac.leads import TWELVE_LEADS
from tests.formats.builders import microvolts, same_signals

UV = microvolts()
START = datetime(2024, 2, 1, 23, 59, 59)
TIMES = {
    "time": lambda s: f"{s:g}",
    "t": lambda s: f"{s * 1000:g}",
    "Time (ms)": lambda s: f"{s * 1000 + 5000:g}",
    "time_us": lambda s: f"{s * 1e6:.0f}",
    "Zeit [s]": lambda s: f"{s:.3f}",
    "timestamp": lambda s: f"{s + 1.7e9:.3f}",
    "Date": lambda s: (START + timedelta(seconds=s)).isoformat(),
    "Fecha": lambda s: f"{START + timedelta(seconds=s):%d/%m/%Y %H:%M:%S.%f}",
    "Time": lambda s: f"{START + timedelta(seconds=s):%d %b %Y %I:%M:%S.%f %p}",
    "Elapsed": lambda s: f"'0:{s:06.3f}'",
}


@pytest.fixture
def opened(tmp_path):
    def open_lines(lines, encoding="utf-8", newline="\n", **options):
        (tmp_path / "a.csv").write_bytes(newline.join(lines).encode(encoding))
        return read(tmp_path / "a.csv", **options)

    return open_lines


def rows(values, separator=","):
    return [separator.join(map(str, row)) for row in np.atleast_2d(values).T.tolist()]


@given(
    separator=st.sampled_from([",", ";", "\t", "|", ", "]),
    decimal=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    time=st.sampled_from(list(TIMES)),
    order=st.permutations(range(12)),
    spelling=st.sampled_from(["{}", "Lead {}", "ECG {}"]),
    units=st.sampled_from(["row", "brackets", "suffix"]),
    extras=st.sets(st.sampled_from(["title", "blank rows", "quotes", "trailing separator", "lower case", "counter"])),
)
def test_any_way_of_saving_a_table_gives_the_same_recording(
    tmp_path_factory, separator, decimal, encoding, newline, time, order, spelling, units, extras
):
    names = [spelling.format(TWELVE_LEADS[lead]) for lead in order]
    names = [name.lower() if "lower case" in extras else name for name in names]
    suffix = {"row": "", "brackets": " (mV)", "suffix": "_mV"}[units]
    grid = [[time, *(name + suffix for name in names)], *([["", *["mV"] * 12]] if units == "row" else [])]
    for index, values in enumerate(UV[order].T):
        numbers = [TIMES[time](index / 500), *(f"{value / 1000:g}" for value in values)]
        grid.append([number.replace(".", decimal) for number in numbers])
    if "counter" in extras:
        labels = ["sample", *[""] * (units == "row"), *range(1000)]
        grid = [[str(label), *row] for label, row in zip(labels, grid, strict=True)]
    lines = [
        separator.join(
            f'"{cell}"' if "quotes" in extras or (separator.strip() in cell != "" and "," in cell) else cell
            for cell in row
        )
        + separator * ("trailing separator" in extras)
        for row in grid
    ]
    if "blank rows" in extras:
        lines = ["", *lines[:1], "", *lines[1:50], separator * 12, *lines[50:], "", ""]
    if "title" in extras:
        lines = ["Clínica Núñez, ECG 12", "2024" + separator * 12, *lines]
    path = tmp_path_factory.getbasetemp() / "saved.csv"
    path.write_bytes(newline.join(lines).encode(encoding))
    recording = read(path)
    assert (recording.standard_leads, recording.sampling_rate_hz, recording.warnings) == (TWELVE_LEADS, 500, ())
    same_signals(recording, UV)


@pytest.mark.parametrize("separator", [",", ";", "\t", " ", "   "])
@pytest.mark.parametrize("heading", [[], list(range(12))])
@pytest.mark.parametrize("turned", [False, True])
def test_bare_numbers_need_only_the_options(separator, heading, turned, opened):
    lines = rows(UV.T, separator) if turned else [separator.join(map(str, heading)), *rows(UV, separator)]
    same_signals(opened(lines, sampling_rate_hz=500, units="uV", leads=TWELVE_LEADS), UV)


@pytest.mark.parametrize("heading", [[], ["ECG"], ["value"], ["# my recording"]])
def test_one_number_a_line_has_no_default_rate_or_unit(heading, opened):
    lines = heading + rows(UV[1])
    with pytest.raises(SaydacError, match="--sampling-rate"):
        opened(lines)
    assert not opened(lines, sampling_rate_hz=500).calibrated
    same_signals(opened(lines, sampling_rate_hz=500, units="uV"), UV[1])


@pytest.mark.parametrize("heading", [[], ["time,ecg"], [",ecg"], ["index,ecg"]])
def test_steps_of_one_are_not_taken_for_milliseconds(heading, opened):
    lines = heading + rows([np.arange(1000), UV[1]])
    with pytest.raises(SaydacError, match="--sampling-rate"):
        opened(lines)
    same_signals(opened(lines, sampling_rate_hz=500, units="uV"), UV[1])


def test_a_first_column_that_only_rises_is_the_time(opened):
    recording = opened(rows([np.arange(1000) / 250, UV[1]], " "), units="uV")
    assert recording.sampling_rate_hz == 250
    same_signals(recording, UV[1])


@pytest.mark.parametrize("rate_hz", [128, 257, 360, 512, 900, 1000, 2000, 256.41])
def test_times_rounded_to_milliseconds_give_the_true_rate_and_no_gaps(rate_hz, opened):
    signal = microvolts(10, rate_hz)[1]
    recording = opened(["time (s),II (uV)", *rows([(np.arange(len(signal)) / rate_hz).round(3), signal])])
    assert recording.sampling_rate_hz == pytest.approx(rate_hz, rel=0 if rate_hz % 1 == 0 else 1e-4)
    same_signals(recording, signal)


def test_stamps_in_whole_seconds_give_the_rate(opened):
    signal = microvolts(10)[1]
    recording = opened(["Time;II (uV)", *(f"10:00:{(n + 77) // 500:02};{uv}" for n, uv in enumerate(signal))])
    assert recording.sampling_rate_hz == 500
    same_signals(recording, signal)


def test_a_slow_series_is_refused(opened):
    with pytest.raises(SaydacError, match="the sampling rate is 50 Hz"):
        opened(["time,ECG", *rows([np.arange(1000) / 50, UV[1]])])
    with pytest.raises(SaydacError, match="no ECG here"):
        opened(["time,heart rate (bpm)", *rows([np.arange(1000), UV[1]])])


def test_a_polar_log_keeps_its_gaps(opened):
    kept = np.r_[0:400, 700:1000]
    lines = [
        f"{(START + timedelta(seconds=n // 73)).isoformat()};{599630059061536896 + round(n * 1e9 / 130)};"
        f"{n / 0.13:f};{UV[1, n]}"
        for n in kept.tolist()
    ]
    recording = opened(["Phone timestamp;sensor timestamp [ns];timestamp [ms];ecg [uV]", *lines])
    assert (recording.sampling_rate_hz, recording.start_time) == (130, START)
    same_signals(recording, np.where(np.isin(np.arange(1000), kept), UV[1], np.nan))


def test_a_gap_of_weeks_takes_no_memory_and_one_of_years_is_refused(opened):
    times_s = np.arange(1000) / 500
    recording = opened(["time (s),II (uV)", *rows([times_s + 3e6 * (times_s >= 1), UV[1]])])
    same_signals(recording.excerpt(3e6 + 1, 3e6 + 2), UV[1, 500:])
    with pytest.raises(SaydacError, match="limit of 45 days"):
        opened(["time (s),II (uV)", *rows([times_s + 3e8 * (times_s >= 1), UV[1]])])


APPLE = {
    "en": 'Name,{}\nDate of Birth,"Apr 12, 1988"\nRecorded Date,2024-04-11 07:30:12 +0200\n'
    "Classification,Sinus Rhythm\n"
    'Symptoms,\nSoftware Version,2\nDevice,"Watch6,2"\nSample Rate,511.562 hertz\n\n\nLead,Lead I\nUnit,µV\n',
    "de": 'Name,{}\nGeburtstag,"12.04.1988"\nAufzeichnungsdatum,2024-04-11 07:30:12 +0200\nSoftwareversion,1.13\n'
    "Messrate,511,562\u00a0Hertz\n\n\nAbleitung,Ableitung I\nEinheit,µV\n",
    "es": 'Nombre,{}\nFecha de nacimiento,"12 abr 1988"\nFecha de registro,2024-04-11 07:30:12 +0200\n'
    'Frecuencia de muestreo,"511,562 hercios"\n\nDerivación,Derivación I\nUnidad,µV\n',
    "ja": "名前,{}\n生年月日,1988/04/12\n記録日,2024-04-11 07:30:12 +0900\n"
    "サンプルレート,511.562ヘルツ\n\nリード,リードI\n単位,µV\n",
}


@pytest.mark.parametrize("language", APPLE)
@pytest.mark.parametrize("style", ["{}.{}", "{},{}", '"{},{}"'])
def test_apple_watch_exports_in_any_language(language, style, opened):
    values = UV[0] + 1000.125
    recording = opened([APPLE[language].format("=1+1"), *(style.format(*str(value).split(".")) for value in values)])
    assert (recording.leads, recording.sampling_rate_hz) == (("I",), 511.562)
    assert (recording.patient, recording.age_years, recording.start_time.hour) == ("=1+1", 35, 7)
    same_signals(recording, values)


def test_an_ambiguous_birth_date_asks_for_the_age(opened):
    recording = opened([APPLE["en"].replace("Apr 12, 1988", "01/12/1988"), *rows(UV[0])])
    assert recording.age_years is None
    assert "--age" in recording.warnings[0]


def test_a_filter_setting_is_no_sampling_rate(opened):
    with pytest.raises(SaydacError, match="--sampling-rate"):
        opened(["Low-pass filter: 150 Hz", *rows(UV[0])])
    assert opened(["Low-pass filter: 150 Hz", "# fs = 500", *rows(UV[0])]).sampling_rate_hz == 500


def test_a_comma_that_could_be_either_is_settled_by_leads(opened):
    lines = rows(UV[[6, 7]] + 3000)
    with pytest.raises(SaydacError, match=r"two columns, or one with a decimal comma.*--leads"):
        opened(lines, sampling_rate_hz=500)
    same_signals(opened(lines, sampling_rate_hz=500, units="uV", leads=["V1", "V2"]), UV[[6, 7]] + 3000)
    assert opened(lines, sampling_rate_hz=500, leads=["V1"]).samples()[0, 0] == pytest.approx(3000.3)
    assert opened(["V1,V2", *lines], sampling_rate_hz=500).leads == ("V1", "V2")


@pytest.mark.parametrize("mark", [",", ".", " ", "\u00a0"])
def test_thousands_marks_are_not_decimal_marks(mark, opened):
    lines = [f"{2 * n:,};{uv:,}".replace(",", mark) for n, uv in enumerate(UV[1].tolist())]
    recording = opened(["time (ms);II (uV)", *lines])
    assert recording.sampling_rate_hz == 500
    same_signals(recording, UV[1])


def test_empty_cells_are_missing_samples_and_a_footer_is_left_out(opened):
    lines = ["V1,V2,label", *(line + ",N" for line in rows(UV[[6, 7]])), "Total,5"]
    lines[11], lines[12] = ",NaN,N", "#N/A,-,N"
    expected = UV[[6, 7]].astype(float)
    expected[:, 10:12] = np.nan
    recording = opened(lines, sampling_rate_hz=500, units="uV")
    same_signals(recording, expected)
    assert "line 1002" in recording.warnings[0]


@pytest.mark.parametrize("batch_cells", [3, 200_000])
@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("1.4,oops,3", "line 702 has 'oops'"),
        ("1.4,2,5,3", "line 702 has 4 columns"),
        ("0.1,2,3", "backwards at row 701"),
    ],
)
def test_a_faulty_row_is_named(line, fault, batch_cells, opened, monkeypatch):
    monkeypatch.setattr(body, "_BATCH_CELLS", batch_cells)
    lines = ["time,V1,V2", *rows([np.arange(1000) / 500, UV[6], UV[7]])]
    lines[701] = line
    with pytest.raises(SaydacError, match=fault):
        opened(lines)


def test_a_faulty_first_row_is_not_dropped_as_a_title(opened):
    with pytest.raises(SaydacError, match="line 2 has 'about 3'"):
        opened(["V1;V2", "about 3;4", *rows(UV[[6, 7]], ";")], sampling_rate_hz=500)


def test_without_times_a_long_run_of_empty_rows_is_a_gap(opened):
    lines = rows(UV[[6, 7]])
    lines[100:200] = [","] * 100
    expected = UV[[6, 7]].astype(float)
    expected[:, 100:200] = np.nan
    same_signals(opened(["V1,V2", *lines, *[""] * 50], sampling_rate_hz=500, units="uV"), expected)


def test_very_long_titles_are_skipped(opened):
    titles = [character * 19_000 + "x" for character in "1( #"]
    same_signals(opened([*titles, *rows(UV[1])], sampling_rate_hz=500, units="uV"), UV[1])


def test_unquoted_decimal_commas_between_commas_are_refused(opened):
    with pytest.raises(SaydacError, match="heading names 2 columns, but its rows have 4"):
        opened(["V1,V2", *(line.replace(".", ",") for line in rows(UV[[6, 7]] / 1000))], sampling_rate_hz=500)
