import pytest
import pyvrp

from foodhub_opt.routing import EngineError
from foodhub_opt.routing.vrplib_files import solve_file
from foodhub_opt.routing.vrplib_instance import read_instance

TWO_DEPOTS = """\
NAME: GEOFF'S CAFÉ
TYPE: MDVRPTW
EDGE_WEIGHT_TYPE: EUC_2D
DIMENSION: 5
VEHICLES: 4
CAPACITY: 10
VEHICLES_MAX_DURATION: 60
NODE_COORD_SECTION
1 0 0
2 100 0
3 3 4
4 101 1
5 100 2.5
DEMAND_SECTION
1 0
2 0
3 4
4 6
5 6
TIME_WINDOW_SECTION
1 0 500
2 0 500
3 10 20
4 0 400
5 0 400
VEHICLES_DEPOT_SECTION
1 2
2 1
3 1
4 2
DEPOT_SECTION
1
2
-1
EOF
"""
EXPLICIT = """\
DIMENSION: 3
EDGE_WEIGHT_TYPE: EXPLICIT
EDGE_WEIGHT_FORMAT: FULL_MATRIX
EDGE_WEIGHT_SECTION
0 9 1 2
0 9
9 4 0
"""


def matrix(rows):
    return EXPLICIT.partition("0 9 1")[0] + "".join(f"{value}\n" for row in rows for value in row)


@pytest.fixture
def write(tmp_path):
    def write(text, encoding="utf-8", name="case.vrp"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


@pytest.mark.parametrize(("rounding", "cost"), [("exact", 17_828), ("round", 16), ("dimacs", 178)])
def test_pyvrp_reads_the_solution_back_with_its_depots(write, rounding, cost):
    path = write(TWO_DEPOTS.replace("GEOFF'S CAFÉ", "two"))
    text = solve_file(path, rounding=rounding)
    assert text == f"Route #1: 3\nRoute #2: 2\nRoute #3:\nRoute #4: 4\nCost: {cost}\n"
    solution = pyvrp.read_solution(write(text, name="case.sol"), pyvrp.read(path, rounding))
    assert solution.is_feasible()
    assert solution.distance() == cost


def test_an_explicit_matrix_keeps_its_direction(write):
    assert solve_file(write(EXPLICIT), rounding="round") == "Route #1: 2 1\nCost: 7\n"


def test_a_huge_diagonal_is_no_distance(write):
    marked = EXPLICIT.replace("0 9 1 2\n0 9\n9 4 0", "9999999 9 1 2\n9999999 9\n9 4 9999999")
    assert solve_file(write(marked)) == "Route #1: 2 1\nCost: 7000\n"


def test_routes_too_long_to_count_are_refused_and_not_cut_short(write):
    # One route of 2,400,000 is best. Only the two of 1,600,000 fit the longest day that is counted.
    path = write(matrix([[0, 8e5, 8e5], [8e5, 0, 9e5], [8e5, 8e5, 0]]))
    with pytest.raises(EngineError, match=r"too long to count\. Use a coarser rounding"):
        solve_file(path)
    assert solve_file(path, rounding="round") == "Route #1: 2 1\nCost: 2400000\n"


@pytest.mark.parametrize("forbidden", ["900000", "1e9", "1e30"])
def test_a_huge_distance_forbids_its_leg(write, forbidden):
    assert solve_file(write(EXPLICIT.replace("9", forbidden))) == "Route #1: 2 1\nCost: 7000\n"


@pytest.mark.parametrize("limit", ["CAPACITY: 10", "VEHICLES_MAX_DURATION: 60", " 500", " 400"])
def test_a_huge_limit_is_no_limit(write, limit):
    name = limit.rpartition(" ")[0]
    huge, ample = (TWO_DEPOTS.replace(limit, f"{name} {value}") for value in (10**12, 9000))
    assert solve_file(write(huge)).split()[-1] == solve_file(write(ample)).split()[-1]


def test_demands_do_not_matter_without_a_capacity(write):
    path = write(EXPLICIT + "DEMAND_SECTION\n1 0\n2 2000000\n3 2000000\n")
    assert solve_file(path) == "Route #1: 2 1\nCost: 7000\n"


def test_a_node_that_can_be_reached_only_by_way_of_another_is_served(write):
    text = "VEHICLES_MAX_DURATION: 50\n" + matrix([[0, 10, 100], [10, 0, 10], [10, 10, 0]])
    assert solve_file(write(text), rounding="round") == "Route #1: 1 2\nCost: 30\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (TWO_DEPOTS, "utf-8-sig"),
        (TWO_DEPOTS, "utf-16"),
        (TWO_DEPOTS, "cp1252"),
        (TWO_DEPOTS.replace("\n", " \r\n\r\n"), "utf-8"),
        (TWO_DEPOTS.replace("\n", "\r").replace(" ", "\t").lower(), "utf-8"),
        (TWO_DEPOTS.replace("3 3 4\n4 101 1", "4 101 1\n3 3 4"), "utf-8"),
    ],
)
def test_a_file_as_people_save_it_gives_the_same_solution(write, text, encoding):
    assert solve_file(write(text, encoding)) == solve_file(write(TWO_DEPOTS))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (TWO_DEPOTS, "", "no DIMENSION"),
        ("-1\n", "-1\nPRIZE_SECTION\n1 0\n", "PRIZE_SECTION.* not supported"),
        ("VEHICLES: 4", "VEHICLES: 4\nDISTANCE: 9", "DISTANCE.* not supported"),
        ("VEHICLES: 4", "VEHICLES: 4\nCAPACITY: 9", "CAPACITY a second time"),
        ("DEMAND_SECTION", "EOF\nDEMAND_SECTION", "after EOF"),
        ("MDVRPTW", "OVRP", "TYPE OVRP"),
        ("EUC_2D", "GEO", "weight type"),
        ("2.5", "2,5", "line 13"),
        ("DIMENSION: 5", "DIMENSION: 6", "6 x 6 are due"),
        ("CAPACITY: 10", "CAPACITY: ten", "plain number"),
        ("5 6\n", "4 6\n", "row 4 where 5 is due"),
        ("5 6\n", "5 6 1\n", "has 2 values"),
        ("5 6\n", "5 -6\n", "DEMAND holds a negative number"),
        ("3 10 20", "3 3e6 4e6", "TIME_WINDOW holds a number above 2147483"),
        ("5 6\n", "5 60\n", "demand of node 5 is more than the CAPACITY"),
        ("2 0\n", "2 1\n", "depot has a demand"),
        ("2 0 500", "2 0 499", "time windows differ"),
        ("3 10 20", "3 20 10", "node 3 ends before"),
        ("4 2\n", "4 3\n", "a depot from 1 to 2"),
        ("VEHICLES_DEPOT_SECTION\n1 2\n2 1\n3 1\n4 2\n", "", "Add a VEHICLES_DEPOT_SECTION"),
        ("1\n2\n-1", "1\n3\n-1", "first nodes"),
        ("3 10 20", "3 0 1", "no feasible plan.*node 3"),
        ("4 2\n", "4 1\n", "no feasible plan"),
    ],
)
def test_a_bad_file_is_refused_by_name_and_cause(write, old, new, cause):
    assert old in TWO_DEPOTS
    with pytest.raises(EngineError, match=rf"case\.vrp: .*{cause}"):
        solve_file(write(TWO_DEPOTS.replace(old, new)))


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(EngineError, match=r"absent\.vrp: No such file"):
        solve_file(tmp_path / "absent.vrp")


@pytest.mark.parametrize(
    ("name", "rounding"), [("mdvrptw/PR11A", "exact"), ("cvrp/X-n101-k25", "round")]
)
def test_public_instances_are_read_and_costed_as_pyvrp_does(shared, write, name, rounding):
    path = shared / f"data/benchmarks/{name}.vrp"
    data = pyvrp.read(path, rounding)
    assert (read_instance(path, rounding).problem.drive_s == data.distance_matrix(0)).all()
    text = solve_file(path, rounding=rounding)
    solution = pyvrp.read_solution(write(text, name="case.sol"), data)
    assert solution.is_feasible()
    assert text.endswith(f"Cost: {solution.distance()}\n")
