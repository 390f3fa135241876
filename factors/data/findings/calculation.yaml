# Findings raised while a process is calculated. A code never changes its meaning.
cannot-calculate: {severity: error, title: Something is missing or cannot be used}
no-factor-published: {severity: error, title: No factor is published for this process}
factor-not-converted: {severity: warning, title: A factor is per a different kind of quantity}
factor-historical: {severity: warning, title: The factors are historical}
factor-draft: {severity: warning, title: The factors come from a draft}
factor-unchecked: {severity: note, title: A factor has not been confirmed against its source}
outside-fitted-range: {severity: warning, title: An input is outside the range a formula was fitted to}
default-efficiency-used: {severity: warning, title: A default control efficiency was used}
control-efficiency-missing: {severity: warning, title: A control device has no efficiency}
control-already-in-factor: {severity: note, title: The factor already includes a control device}
control-after-controlled-factor: {severity: warning, title: A further device reduces a factor measured after control}
efficiency-not-used: {severity: warning, title: A stated efficiency changes nothing}
uncontrolled-share-missing: {severity: warning, title: Emissions that bypass a device have no figure}
whole-raised-to-part: {severity: warning, title: A published total is below your figure for part of it}
pm-size-order: {severity: error, title: A finer particle size exceeds a coarser one}
part-exceeds-whole: {severity: error, title: A part exceeds the total that includes it}
fuel-not-converted: {severity: error, title: A fuel cannot be converted to mass}
estimate-far-from-factor: {severity: warning, title: An estimate is far from the published factor}
reference-temperature-assumed: {severity: warning, title: A reference temperature was assumed}
stack-test-old: {severity: warning, title: A stack test is old}
monitoring-incomplete: {severity: warning, title: Monitoring data does not cover the year}
fuel-analysis-omits-clay: {severity: warning, title: A fuel analysis leaves out the clay}
weak-fit: {severity: warning, title: A regression fits its tests poorly}
size-distribution-before-control: {severity: warning, title: A size distribution is of uncontrolled dust}
event-may-be-monitored: {severity: warning, title: An amount may already be in the monitoring data}
condensables-filtered: {severity: warning, title: An efficiency was applied to condensable particles}
