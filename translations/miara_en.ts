<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB">
<context>
    <name>miara::Text</name>
    <message numerus="yes">
        <source>%n more row(s) of this kind.</source>
        <translation>
            <numerusform>%n more row of this kind.</numerusform>
            <numerusform>%n more rows of this kind.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only rows where “%1” is “%2” were read; %n other(s) left out.</source>
        <translation>
            <numerusform>Only rows where “%1” is “%2” were read; %n other left out.</numerusform>
            <numerusform>Only rows where “%1” is “%2” were read; %n others left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with no concentration typed in left out.</source>
        <translation>
            <numerusform>%n row with no concentration typed in left out.</numerusform>
            <numerusform>%n rows with no concentration typed in left out.</numerusform>
        </translation>
    </message>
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
        <source>The calibration has %n level(s); at least 5 are asked for.</source>
        <translation>
            <numerusform>The calibration has %n level; at least 5 are asked for.</numerusform>
            <numerusform>The calibration has %n levels; at least 5 are asked for.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A level has only %n replicate(s); the procedure asks for 6.</source>
        <translation>
            <numerusform>A level has only %n replicate; the procedure asks for 6.</numerusform>
            <numerusform>A level has only %n replicates; the procedure asks for 6.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n result(s), where the design asks for %1.</source>
        <translation>
            <numerusform>Only %n result, where the design asks for %1.</numerusform>
            <numerusform>Only %n results, where the design asks for %1.</numerusform>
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
        <source>%n row(s) will be imported</source>
        <translation>
            <numerusform>%n row will be imported</numerusform>
            <numerusform>%n rows will be imported</numerusform>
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
</context>
</TS>
