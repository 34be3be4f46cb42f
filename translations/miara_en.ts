<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB">
<context>
    <name>miara::Text</name>
    <message numerus="yes">
        <source>%n analyte(s)</source>
        <translation>
            <numerusform>%n analyte</numerusform>
            <numerusform>%n analytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trial(s) left the formula&apos;s domain, and are not counted.</source>
        <translation>
            <numerusform>%n trial left the formula&apos;s domain, and are not counted.</numerusform>
            <numerusform>%n trials left the formula&apos;s domain, and are not counted.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The history&apos;s chain of %n entry(s) is intact.</source>
        <translation>
            <numerusform>The history&apos;s chain of %n entry is intact.</numerusform>
            <numerusform>The history&apos;s chain of %n entries is intact.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Revision %1: %n signed figure(s) recalculated, with no difference.</source>
        <translation>
            <numerusform>Revision %1: %n signed figure recalculated, with no difference.</numerusform>
            <numerusform>Revision %1: %n signed figures recalculated, with no difference.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n reference(s) with a single result each, where TR 537 asks for 6.</source>
        <translation>
            <numerusform>Only %n reference with a single result, where TR 537 asks for 6.</numerusform>
            <numerusform>Only %n references with a single result each, where TR 537 asks for 6.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n pair(s) of duplicates, where %1 are asked for.</source>
        <translation>
            <numerusform>Only %n pair of duplicates, where %1 are asked for.</numerusform>
            <numerusform>Only %n pairs of duplicates, where %1 are asked for.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more figure(s) would move.</source>
        <translation>
            <numerusform>%n more figure would move.</numerusform>
            <numerusform>%n more figures would move.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Revision %1: %n signed figure(s) recalculated by the rules of Miara %2, with no difference.</source>
        <translation>
            <numerusform>Revision %1: %n signed figure recalculated by the rules of Miara %2, with no difference.</numerusform>
            <numerusform>Revision %1: %n signed figures recalculated by the rules of Miara %2, with no difference.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n row</numerusform>
            <numerusform>%n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n result(s), where the plan asks for %1.</source>
        <translation>
            <numerusform>Only %n result, where the plan asks for %1.</numerusform>
            <numerusform>Only %n results, where the plan asks for %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The calibration has %n level(s); the plan asks for at least %1.</source>
        <translation>
            <numerusform>The calibration has %n level; the plan asks for at least %1.</numerusform>
            <numerusform>The calibration has %n levels; the plan asks for at least %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A level has only %n replicate(s); the plan asks for %1.</source>
        <translation>
            <numerusform>A level has only %n replicate; the plan asks for %1.</numerusform>
            <numerusform>A level has only %n replicates; the plan asks for %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Imported for %n analyte(s). %1.</source>
        <translation>
            <numerusform>Imported for %n analyte. %1.</numerusform>
            <numerusform>Imported for %n analytes. %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The budget was copied to %n analyte(s).</source>
        <translation>
            <numerusform>The budget was copied to %n analyte.</numerusform>
            <numerusform>The budget was copied to %n analytes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The figures below are provisional: they leave out %n bad cell(s).</source>
        <translation>
            <numerusform>The figures below are provisional: they leave out %n bad cell.</numerusform>
            <numerusform>The figures below are provisional: they leave out %n bad cells.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This deletes %n measured value(s). If they were really measured, exclude them instead: they then stay on record with your reason.</source>
        <translation>
            <numerusform>This deletes %n measured value. If it was really measured, exclude it instead: it then stays on record with your reason.</numerusform>
            <numerusform>This deletes %n measured values. If they were really measured, exclude them instead: they then stay on record with your reason.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cell(s)</source>
        <translation>
            <numerusform>%n cell</numerusform>
            <numerusform>%n cells</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>New limits for %n chart(s), signed by %1.</source>
        <translation>
            <numerusform>New limits for %n chart, signed by %1.</numerusform>
            <numerusform>New limits for %n charts, signed by %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The record has %n signed review(s).</source>
        <translation>
            <numerusform>The record has %n signed review.</numerusform>
            <numerusform>The record has %n signed reviews.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more run(s) with a result missing or left out.</source>
        <translation>
            <numerusform>%n more run has a result missing or left out.</numerusform>
            <numerusform>%n more runs have a result missing or left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The limits rest on only %n run(s), where at least %1 are needed. Until then, use a target for s.</source>
        <translation>
            <numerusform>The limits rest on only %n run, where at least %1 are needed. Until then, use a target for s.</numerusform>
            <numerusform>The limits rest on only %n runs, where at least %1 are needed. Until then, use a target for s.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n run(s)</source>
        <translation>
            <numerusform>%n run</numerusform>
            <numerusform>%n runs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n replicate(s)</source>
        <translation>
            <numerusform>%n replicate</numerusform>
            <numerusform>%n replicates</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) beyond 4s left out of these tests.</source>
        <translation>
            <numerusform>%n run beyond 4s is left out of these tests.</numerusform>
            <numerusform>%n runs beyond 4s are left out of these tests.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) already on record, with the same date and results, and not added again.</source>
        <translation>
            <numerusform>%n run is already on record, with the same date and results, and is not added again.</numerusform>
            <numerusform>%n runs are already on record, with the same date and results, and are not added again.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n open signal(s)</source>
        <translation>
            <numerusform>%n open signal</numerusform>
            <numerusform>%n open signals</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more run(s) with a signal.</source>
        <translation>
            <numerusform>%n more run has a signal.</numerusform>
            <numerusform>%n more runs have a signal.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new run(s) in control.</source>
        <translation>
            <numerusform>%n new run in control.</numerusform>
            <numerusform>%n new runs in control.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No signature covers the last %n entry(s) of the history yet.</source>
        <translation>
            <numerusform>No signature covers the last %n entry of the history yet.</numerusform>
            <numerusform>No signature covers the last %n entries of the history yet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n out-of-control run(s) with no cause and action on record.</source>
        <translation>
            <numerusform>%n out-of-control run has no cause and action on record.</numerusform>
            <numerusform>%n out-of-control runs have no cause and action on record.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) with an excluded result left out of the statistics.</source>
        <translation>
            <numerusform>%n run with an excluded result is left out of the statistics.</numerusform>
            <numerusform>%n runs with an excluded result are left out of the statistics.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n run(s) from %1 to %2, where a review needs %3.</source>
        <translation>
            <numerusform>Only %n run from %1 to %2, where a review needs %3.</numerusform>
            <numerusform>Only %n runs from %1 to %2, where a review needs %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) to what was on record; the protocol lists them.</source>
        <translation>
            <numerusform>%n correction was made to what was on record; the protocol lists it.</numerusform>
            <numerusform>%n corrections were made to what was on record; the protocol lists them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Precision has the new level “%1”, with %n run(s).</source>
        <translation>
            <numerusform>Precision has the new level “%1”, with %n run.</numerusform>
            <numerusform>Precision has the new level “%1”, with %n runs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The same for the %n other open run(s) of that day</source>
        <translation>
            <numerusform>The same for the %n other open run of that day</numerusform>
            <numerusform>The same for the %n other open runs of that day</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n result(s), between semicolons</source>
        <translation>
            <numerusform>%n result</numerusform>
            <numerusform>%n results, between semicolons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are only %n lot(s) of the matrix, where 6 are usual.</source>
        <translation>
            <numerusform>There is only %n lot of the matrix, where 6 are usual.</numerusform>
            <numerusform>There are only %n lots of the matrix, where 6 are usual.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n day</numerusform>
            <numerusform>%n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n week(s)</source>
        <translation>
            <numerusform>%n week</numerusform>
            <numerusform>%n weeks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n month</numerusform>
            <numerusform>%n months</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n year(s)</source>
        <translation>
            <numerusform>%n year</numerusform>
            <numerusform>%n years</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cycle(s)</source>
        <translation>
            <numerusform>%n cycle</numerusform>
            <numerusform>%n cycles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n target(s), which is too few to judge by; the guide asks for 8.</source>
        <translation>
            <numerusform>Only %n target, which is too few to judge by; the guide asks for 8.</numerusform>
            <numerusform>Only %n targets, which is too few to judge by; the guide asks for 8.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n target(s), where the guide asks for 8.</source>
        <translation>
            <numerusform>Only %n target, where the guide asks for 8.</numerusform>
            <numerusform>Only %n targets, where the guide asks for 8.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The calibration has %n curve(s). The sample is read from their mean, with the uncertainty of a reading from one of them. Slopes that differ between days add nothing, since a sample is read from the curve of its own day.</source>
        <translation>
            <numerusform>The calibration has %n curve. The sample is read from their mean, with the uncertainty of a reading from one of them. Slopes that differ between days add nothing, since a sample is read from the curve of its own day.</numerusform>
            <numerusform>The calibration has %n curves. The sample is read from their mean, with the uncertainty of a reading from one of them. Slopes that differ between days add nothing, since a sample is read from the curve of its own day.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more day(s) of precision would bring it to 2.</source>
        <translation>
            <numerusform>%n more day of precision would bring it to 2.</numerusform>
            <numerusform>%n more days of precision would bring it to 2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more day(s) of precision</source>
        <translation>
            <numerusform>%n more day of precision</numerusform>
            <numerusform>%n more days of precision</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more day(s) of trueness</source>
        <translation>
            <numerusform>%n more day of trueness</numerusform>
            <numerusform>%n more days of trueness</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Compare samples on %n more day(s), about %1 a day.</source>
        <translation>
            <numerusform>Compare samples on %n more day, about %1 a day.</numerusform>
            <numerusform>Compare samples on %n more days, about %1 a day.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Compare %n more sample(s), across the range.</source>
        <translation>
            <numerusform>Compare %n more sample, across the range.</numerusform>
            <numerusform>Compare %n more samples, across the range.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measure %n more blank(s), best on different days.</source>
        <translation>
            <numerusform>Measure %n more blank, best on another day.</numerusform>
            <numerusform>Measure %n more blanks, best on different days.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measure a sample of about %1 in place of the blanks: %n result(s).</source>
        <translation>
            <numerusform>Measure a sample of about %1 in place of the blanks: %n result.</numerusform>
            <numerusform>Measure a sample of about %1 in place of the blanks: %n results.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A curve has %n level(s); the plan asks for at least %1.</source>
        <translation>
            <numerusform>A curve has %n level; the plan asks for at least %1.</numerusform>
            <numerusform>A curve has %n levels; the plan asks for at least %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measure standards at %n more level(s), such as %1.</source>
        <translation>
            <numerusform>Measure standards at %n more level, such as %1.</numerusform>
            <numerusform>Measure standards at %n more levels, such as %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The poorest of %n curve(s)</source>
        <translation>
            <numerusform>The poorest of %n curve</numerusform>
            <numerusform>The poorest of %n curves</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n curve(s); CV of the slopes %1</source>
        <translation>
            <numerusform>%n curve; CV of the slopes %1</numerusform>
            <numerusform>%n curves; CV of the slopes %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more result(s), within the series so far, would decide whether r is met.</source>
        <translation>
            <numerusform>%n more result, within the series so far, would decide whether r is met.</numerusform>
            <numerusform>%n more results, within the series so far, would decide whether r is met.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more day(s) would decide whether R is met.</source>
        <translation>
            <numerusform>%n more day would decide whether R is met.</numerusform>
            <numerusform>%n more days would decide whether R is met.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A series of %n result(s) on another day, or by another analyst, would give the intermediate precision.</source>
        <translation>
            <numerusform>A series of %n result on another day, or by another analyst, would give the intermediate precision.</numerusform>
            <numerusform>A series of %n results on another day, or by another analyst, would give the intermediate precision.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measure %1 in %n more series.</source>
        <translation>
            <numerusform>Measure %1 in %n more series.</numerusform>
            <numerusform>Measure %1 in %n more series.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Make each run %n time(s) and enter the means, with %1 as the standard deviation of a result.</source>
        <translation>
            <numerusform>Make each run %n time and enter the means, with %1 as the standard deviation of a result.</numerusform>
            <numerusform>Make each run %n times and enter the means, with %1 as the standard deviation of a result.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sample %n more target(s) in duplicate; 8 in all are usual.</source>
        <translation>
            <numerusform>Sample %n more target in duplicate; 8 in all are usual.</numerusform>
            <numerusform>Sample %n more targets in duplicate; 8 in all are usual.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Have %n result(s) with it, and as many without, all of one run.</source>
        <translation>
            <numerusform>Have %n result with it, and as many without, all of one run.</numerusform>
            <numerusform>Have %n results with it, and as many without, all of one run.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measure %n result(s) at %1.</source>
        <translation>
            <numerusform>Measure %n result at %1.</numerusform>
            <numerusform>Measure %n results at %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Repeat the storage with %n result(s) at each time.</source>
        <translation>
            <numerusform>Repeat the storage with %n result at each time.</numerusform>
            <numerusform>Repeat the storage with %n results at each time.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n value(s) deleted or replaced after the study was saved: %2.</source>
        <translation>
            <numerusform>%1: %n value deleted or replaced after the study was saved: %2.</numerusform>
            <numerusform>%1: %n values deleted or replaced after the study was saved: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Also the %n other analyte(s) in %1</source>
        <translation>
            <numerusform>Also the %n other analyte in %1</numerusform>
            <numerusform>Also the %n other analytes in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more reason(s).</source>
        <translation>
            <numerusform>%n more reason.</numerusform>
            <numerusform>%n more reasons.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n result(s) logged.</source>
        <translation>
            <numerusform>%n result logged.</numerusform>
            <numerusform>%n results logged.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The signal of %1 was closed by %2 on %3, after %n day(s).</source>
        <translation>
            <numerusform>The signal of %1 was closed by %2 on %3, after %n day.</numerusform>
            <numerusform>The signal of %1 was closed by %2 on %3, after %n days.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) withdrawn by %1 on %2</source>
        <translation>
            <numerusform>%n run withdrawn by %1 on %2</numerusform>
            <numerusform>%n runs withdrawn by %1 on %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No run for more than %n day(s): %1.</source>
        <translation>
            <numerusform>No run for more than %n day: %1.</numerusform>
            <numerusform>No run for more than %n days: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n injection(s)</source>
        <translation>
            <numerusform>%n injection</numerusform>
            <numerusform>%n injections</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n curve(s)</source>
        <translation>
            <numerusform>%n curve</numerusform>
            <numerusform>%n curves</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n sample(s) can be used, where at least %1 are needed.</source>
        <translation>
            <numerusform>Only %n sample can be used, where at least %1 are needed.</numerusform>
            <numerusform>Only %n samples can be used, where at least %1 are needed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Test %n more sample(s), each in two portions.</source>
        <translation>
            <numerusform>Test %n more sample, in two portions.</numerusform>
            <numerusform>Test %n more samples, each in two portions.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n sample(s), where the plan asks for %1.</source>
        <translation>
            <numerusform>Only %n sample, where the plan asks for %1.</numerusform>
            <numerusform>Only %n samples, where the plan asks for %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, from %n sample(s)</source>
        <translation>
            <numerusform>%1, from %n sample</numerusform>
            <numerusform>%1, from %n samples</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Test %n more portion(s) of these samples.</source>
        <translation>
            <numerusform>Test %n more portion of these samples.</numerusform>
            <numerusform>Test %n more portions of these samples.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n level(s) of inoculum, where the plan asks for %1.</source>
        <translation>
            <numerusform>Only %n level of inoculum, where the plan asks for %1.</numerusform>
            <numerusform>Only %n levels of inoculum, where the plan asks for %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the largest is %1, of %n item(s)</source>
        <translation>
            <numerusform>the largest is %1, of %n item</numerusform>
            <numerusform>the largest is %1, of %n items</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>it has %n positive tube(s), where %1 are needed.</source>
        <translation>
            <numerusform>it has %n positive tube, where %1 are needed.</numerusform>
            <numerusform>it has %n positive tubes, where %1 are needed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each level has only %n replicate(s); the plan asks for %1.</source>
        <translation>
            <numerusform>Each level has only %n replicate; the plan asks for %1.</numerusform>
            <numerusform>Each level has only %n replicates; the plan asks for %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more sample(s) would show it, if all are found as they are.</source>
        <translation>
            <numerusform>%n more sample would show it, if its result is right.</numerusform>
            <numerusform>%n more samples would show it, if all their results are right.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n negative sample(s), where %1 are usual.</source>
        <translation>
            <numerusform>Only %n negative sample, where %1 are usual.</numerusform>
            <numerusform>Only %n negative samples, where %1 are usual.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the lowest rarity is %1, of %n portion(s)</source>
        <translation>
            <numerusform>the lowest rarity is %1, of %n portion</numerusform>
            <numerusform>the lowest rarity is %1, of %n portions</numerusform>
        </translation>
    </message>
</context>
</TS>
