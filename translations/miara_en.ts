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
        <source>%1: %n value(s) deleted or replaced after entry: %2.</source>
        <translation>
            <numerusform>%1: %n value deleted or replaced after entry: %2.</numerusform>
            <numerusform>%1: %n values deleted or replaced after entry: %2.</numerusform>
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
</context>
</TS>
