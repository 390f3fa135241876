# How substances contain one another. The substance table adds `part_of`, `compound_of` and the species of VOC.
# A change here can move a figure, so it raises ENGINE_VERSION and gets an entry in corrections.yaml.
#
#   whole, parts:  the parts do not overlap. One with a formula counts by the weight of the whole's formula in it
#   rest:          what the whole holds beside them
#                    nothing:  it is exactly their sum
#                    ignored:  where it has no figure of its own, the parts that are known stand for it
#                    unknown:  it is at least their sum (the default)
#   caps_only:     it limits the parts, but is another measure, so is never built from them
#   listed_apart:  its total is not shown as including theirs
#   expects_parts: a process that emits the whole has an entry for each part
#   prefer_sum:    the sum of the parts, after control, replaces a printed total
#   replaces_parts: the operator's figure for the whole sets the parts' factors aside
#   splits:        one part is the whole less the other, whatever their methods
#   follows:       a measurement of the part moves a whole that rests on a factor
#   mole_for_mole: the part is weighed as if it were the whole
#   waste_only:    it holds in discharges and transfers, and not in air
- {whole: PM10-FIL, parts: [PM25-FIL]}
- {whole: PM-FIL, parts: [PM10-FIL]}
- {whole: PM-CON, parts: [PM-CON-INORG, PM-CON-ORG], rest: nothing, expects_parts: true, replaces_parts: true}
- {whole: PM25-PRI, parts: [PM25-FIL, PM-CON], rest: nothing, expects_parts: true, prefer_sum: true}
- {whole: PM10-PRI, parts: [PM10-FIL, PM-CON], rest: nothing, expects_parts: true, prefer_sum: true}
- {whole: PM-PRI, parts: [PM-FIL, PM-CON], rest: nothing, expects_parts: true, prefer_sum: true}
- {whole: PM10-PRI, parts: [PM25-PRI]}
- {whole: PM-PRI, parts: [PM10-PRI]}

- whole: 16984-48-8  # fluoride compounds, weighed as fluorine
  parts: [7664-39-3]
  rest: ignored
  follows: true
  usual_share:  # where a source prints only the whole
    part: 0.37
    whole: 0.59
    industries: [Bricks]
    citation: US EPA AP-42, section 11.3 (August 1997), Table 11.3-4
- {whole: 57-12-5, parts: [74-90-8], rest: ignored}  # cyanide compounds
- {whole: 7440-47-3, parts: [16065-83-1, 18540-29-9], rest: nothing, splits: true}  # chromium (III) and (VI)
- {whole: 1330-20-7, rest: ignored, replaces_parts: true}  # xylenes
- {whole: 1319-77-3, rest: ignored}  # cresols

- {whole: NOX, parts: [10102-43-9], mole_for_mole: true}  # nitric oxide, as nitrogen dioxide
- {whole: TOTAL-N, parts: [NH3, 7697-37-2], rest: ignored, waste_only: true}  # ammonia and nitric acid
- {whole: TOTAL-P, parts: [7664-38-2, 7723-14-0], rest: ignored, waste_only: true}  # phosphoric acid and phosphorus

- {whole: SOX, parts: [SO2, SO3], listed_apart: true}
- {whole: TOC, parts: [VOC], listed_apart: true}
# Weighed as methane or hexane. The 1970 tables list aldehydes and acids beside it, so those are added to the cap.
- {whole: HC, parts: [VOC], listed_apart: true, caps_only: true}

# A reference compound counts once as its own equivalent. The weights of the other compounds are not held.
- {whole: PAH-BAPEQ, parts: [50-32-8], listed_apart: true}
- {whole: DIOXINS-TEQ, parts: [1746-01-6], listed_apart: true}
