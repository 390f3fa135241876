# Findings raised by looking over a calculated year. A code never changes its meaning.
site-details-missing: {severity: error, title: The agency needs more details of the site}
site-detail-malformed: {severity: error, title: A site detail is not in the right form}
site-details-wanted: {severity: note, title: Some optional site details are blank}
site-outside-country: {severity: warning, title: The site's coordinates are outside the country}
county-outside-state: {severity: warning, title: The county is not in the site's state}
no-processes: {severity: error, title: The report has no processes}
old-year: {severity: note, title: The report is for an old year}
year-not-finished: {severity: note, title: The reporting year has not finished}
stack-out-of-range: {severity: error, title: A release point's figure is outside the possible range}
stack-flow-mismatch: {severity: warning, title: A stack's flow does not match its velocity and diameter}
stack-wider-than-tall: {severity: warning, title: A stack is at least as wide as it is tall}
release-point-far-from-site: {severity: warning, title: A release point is far from the site}
release-point-unused: {severity: warning, title: No process uses a release point}
percent-as-fraction: {severity: warning, title: A percentage looks like a fraction}
efficiency-total: {severity: error, title: A device is said to remove everything}
efficiency-unusual: {severity: warning, title: An efficiency is unusually high or low}
fine-efficiency-above-coarse: {severity: error, title: A device is said to catch more PM2.5 than PM10}
wrong-device: {severity: warning, title: This kind of device does not remove that substance}
duplicate-process: {severity: warning, title: A process seems to be entered twice}
hours-above-period: {severity: error, title: A process ran for more hours than the year has}
activity-without-hours: {severity: error, title: A process has activity but ran for no hours}
activity-above-capacity: {severity: warning, title: Activity is more than the process can do}
kiln-fuel-implausible: {severity: warning, title: The fuel burned does not fit the kilns' output}
co2-counted-twice: {severity: warning, title: Carbon dioxide may be counted twice}
zero-emission: {severity: warning, title: An estimate is zero although the process ran}
implausible-amount: {severity: warning, title: An amount is too large to be likely}
same-as-last-year: {severity: warning, title: The figures are the same as last year's}
activity-slip: {severity: warning, title: A change in activity looks like a mistake}
activity-changed: {severity: warning, title: Activity has changed a lot since last year}
fuel-changed: {severity: warning, title: Fuel has changed more than production explains}
emissions-changed: {severity: warning, title: Emissions have changed more than production explains}
processes-changed: {severity: warning, title: Added or removed processes change the totals}
kinds-inferred: {severity: note, title: A process with no published factors does not say what it is}
substance-unclassified: {severity: warning, title: It is not known which lists a substance is on}
no-estimate: {severity: error, title: A substance that must be reported has no estimate, takes_reason: true}
total-incomplete: {severity: warning, title: A total that must be reported leaves out a source}
