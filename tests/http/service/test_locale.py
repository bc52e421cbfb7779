"""The locale of the database changes no answer."""
from support.daemon import Daemon
from support.postgres import sql


def test_accented_capitals_match_in_the_c_locale(postgres):
    sql(postgres.url(), "CREATE DATABASE in_c_locale TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C'")
    with Daemon("--database", postgres.url("in_c_locale")) as daemon:
        writer = daemon.member("Ministère")
        assert daemon.member("MINISTÈRE").get("/me").json["agency"] == "Ministère"
        writer.put("/records/landings/a", "year,species,catch_weight (kg)\n2024,Doré jaune,100\n2024,DORÉ JAUNE,900\n")
        [total] = writer.get("/records/landings", species="doré jaune", group_by="year").json["rows"]
        assert total["catch_weight"] == 1000
