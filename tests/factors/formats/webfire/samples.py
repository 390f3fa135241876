"""Invented rows in WebFIRE's layouts."""

import csv
import io

ROW = {"factorid": "", "scc": "10200204", "nei_pollutant_code": "NOX", "pollutant": "Nitrogen Oxides", "factor": "11"}
ROW |= {"formula": "", "eis_numerator_code": "LB", "eis_denominator_code": "TON", "eis_material_code": "663"}
ROW |= {"eis_action_code": "I", "controlcode_1": "0", "control_1": "", "quality": "B", "factor_status": "Active"}
ROW |= {"revoked_date": "", "condition": "", "applicability": ""}
SO2 = {"nei_pollutant_code": "SO2", "pollutant": "Sulfur Dioxide", "factor": "", "formula": "3.80E+01*CS"}
SCC_LIST = (
    b"SCC,scc level four,scc level three,scc level two,scc level one\n1-02-002-04,Stoker,Coal,Industrial,Boilers\n"
)
OLDER_LAYOUT = (
    b"FACTORID,SCC,LEVEL1,POLLUTANT,CAS,FACTOR,UNIT,MEASURE,MATERIAL,ACTION,FORMULA,CONTROL,CONTROLCODE,REVOKED\n"
    b"1,10200204,Boilers  ,Carbon monoxide,630-08-0,5.000E0,Lb,Tons,Coal,Burned,,UNCONTROLLED,000,\n"
    b"2,10200204,Boilers  ,Carbon monoxide,630-08-0,9,Lb,Tons,Coal,Burned,,UNCONTROLLED,000,9/1/1998\n"
    b"3,10200204,Boilers  ,Sulfur dioxide,7446-09-5,FORMULA,Lb,Tons,Coal,Burned,3.8E1*CS,WET SCRUBBER,141,\n"
)


def download(*changes):
    writer = csv.DictWriter(text := io.StringIO(), ROW)
    writer.writeheader()
    writer.writerows(ROW | {"factorid": number} | change for number, change in enumerate(changes, start=1))
    return text.getvalue().encode()
