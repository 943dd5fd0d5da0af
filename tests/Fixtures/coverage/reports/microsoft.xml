<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<results>
  <modules>
    <module id="BBF095DDB0C62849AD346E07D05D463BC4C190F6" name="Kiosk.dll" path="Kiosk.dll" block_coverage="64.71" line_coverage="59.52" blocks_covered="22" blocks_not_covered="12" lines_covered="25" lines_partially_covered="0" lines_not_covered="17">
      <functions>
        <function id="8272" token="0x6000001" name="Sign(int)" namespace="Kiosk" type_name="Till" block_coverage="75.00" line_coverage="66.67" blocks_covered="3" blocks_not_covered="1" lines_covered="4" lines_partially_covered="0" lines_not_covered="2">
          <ranges>
            <range source_id="0" start_line="6" end_line="6" start_column="5" end_column="6" covered="yes" />
            <range source_id="0" start_line="7" end_line="7" start_column="9" end_column="23" covered="yes" />
            <range source_id="0" start_line="8" end_line="8" start_column="9" end_column="10" covered="no" />
            <range source_id="0" start_line="9" end_line="9" start_column="13" end_column="24" covered="no" />
            <range source_id="0" start_line="12" end_line="12" start_column="9" end_column="20" covered="yes" />
            <range source_id="0" start_line="13" end_line="13" start_column="5" end_column="6" covered="yes" />
          </ranges>
        </function>
        <function id="8312" token="0x6000002" name="Coins(int)" namespace="Kiosk" type_name="Till" block_coverage="0.00" line_coverage="0.00" blocks_covered="0" blocks_not_covered="8" lines_covered="0" lines_partially_covered="0" lines_not_covered="9">
          <ranges>
            <range source_id="0" start_line="16" end_line="16" start_column="5" end_column="6" covered="no" />
            <range source_id="0" start_line="17" end_line="17" start_column="9" end_column="23" covered="no" />
            <range source_id="0" start_line="19" end_line="19" start_column="9" end_column="10" covered="no" />
            <range source_id="0" start_line="20" end_line="20" start_column="13" end_column="43" covered="no" />
            <range source_id="0" start_line="21" end_line="21" start_column="13" end_column="21" covered="no" />
            <range source_id="0" start_line="22" end_line="22" start_column="9" end_column="10" covered="no" />
            <range source_id="0" start_line="18" end_line="18" start_column="9" end_column="26" covered="no" />
            <range source_id="0" start_line="24" end_line="24" start_column="9" end_column="22" covered="no" />
            <range source_id="0" start_line="25" end_line="25" start_column="5" end_column="6" covered="no" />
          </ranges>
        </function>
        <function id="8440" token="0x6000004" name="CountLarge(int[])" namespace="Kiosk" type_name="Till" block_coverage="100.00" line_coverage="100.00" blocks_covered="6" blocks_not_covered="0" lines_covered="7" lines_partially_covered="0" lines_not_covered="0">
          <ranges>
            <range source_id="1" start_line="19" end_line="19" start_column="5" end_column="6" covered="yes" />
            <range source_id="1" start_line="20" end_line="24" start_column="9" end_column="12" covered="yes" />
            <range source_id="1" start_line="25" end_line="25" start_column="5" end_column="6" covered="yes" />
          </ranges>
        </function>
        <function id="8496" token="0x6000005" name="Twice(int)" namespace="Kiosk" type_name="Till" block_coverage="100.00" line_coverage="100.00" blocks_covered="3" blocks_not_covered="0" lines_covered="3" lines_partially_covered="0" lines_not_covered="0">
          <ranges>
            <range source_id="1" start_line="28" end_line="28" start_column="5" end_column="6" covered="yes" />
            <range source_id="1" start_line="29" end_line="29" start_column="9" end_column="26" covered="yes" />
            <range source_id="1" start_line="35" end_line="35" start_column="5" end_column="6" covered="yes" />
          </ranges>
        </function>
        <function id="8548" token="0x6000008" name="&lt;Twice&gt;g__Doubled|4_0(ref Kiosk.Till.&lt;&gt;c__DisplayClass4_0)" namespace="Kiosk" type_name="Till" block_coverage="100.00" line_coverage="100.00" blocks_covered="2" blocks_not_covered="0" lines_covered="3" lines_partially_covered="0" lines_not_covered="0">
          <ranges>
            <range source_id="1" start_line="32" end_line="32" start_column="9" end_column="10" covered="yes" />
            <range source_id="1" start_line="33" end_line="33" start_column="13" end_column="30" covered="yes" />
            <range source_id="1" start_line="34" end_line="34" start_column="9" end_column="10" covered="yes" />
          </ranges>
        </function>
        <function id="8576" token="0x6000009" name="First(T[])" namespace="Kiosk" type_name="Drawer&lt;T&gt;" block_coverage="100.00" line_coverage="100.00" blocks_covered="2" blocks_not_covered="0" lines_covered="3" lines_partially_covered="0" lines_not_covered="0">
          <ranges>
            <range source_id="0" start_line="31" end_line="31" start_column="5" end_column="6" covered="yes" />
            <range source_id="0" start_line="32" end_line="32" start_column="9" end_column="25" covered="yes" />
            <range source_id="0" start_line="33" end_line="33" start_column="5" end_column="6" covered="yes" />
          </ranges>
        </function>
        <function id="8632" token="0x600000d" name="&lt;CountLarge&gt;b__3_0(int)" namespace="Kiosk" type_name="Till.&lt;&gt;c" block_coverage="0.00" line_coverage="0.00" blocks_covered="0" blocks_not_covered="2" lines_covered="0" lines_partially_covered="0" lines_not_covered="4">
          <ranges>
            <range source_id="1" start_line="21" end_line="21" start_column="9" end_column="10" covered="no" />
            <range source_id="1" start_line="22" end_line="22" start_column="13" end_column="39" covered="no" />
            <range source_id="1" start_line="23" end_line="23" start_column="13" end_column="28" covered="no" />
            <range source_id="1" start_line="24" end_line="24" start_column="9" end_column="10" covered="no" />
          </ranges>
        </function>
        <function id="8668" token="0x600000f" name="MoveNext()" namespace="Kiosk" type_name="Till.&lt;ChargeAsync&gt;d__2" block_coverage="85.71" line_coverage="71.43" blocks_covered="6" blocks_not_covered="1" lines_covered="5" lines_partially_covered="0" lines_not_covered="2">
          <ranges>
            <range source_id="1" start_line="8" end_line="8" start_column="5" end_column="6" covered="yes" />
            <range source_id="1" start_line="9" end_line="9" start_column="9" end_column="28" covered="yes" />
            <range source_id="1" start_line="10" end_line="10" start_column="9" end_column="23" covered="yes" />
            <range source_id="1" start_line="11" end_line="11" start_column="9" end_column="10" covered="no" />
            <range source_id="1" start_line="12" end_line="12" start_column="13" end_column="22" covered="no" />
            <range source_id="1" start_line="15" end_line="15" start_column="9" end_column="22" covered="yes" />
            <range source_id="1" start_line="16" end_line="16" start_column="5" end_column="6" covered="yes" />
          </ranges>
        </function>
      </functions>
      <source_files>
        <source_file id="0" path="/build/kiosk/Kiosk/Till.Change.cs" checksum_type="SHA256" checksum="D79BD21C7B177A71E28848ED0C801CF9EFD725874C8875A54615B08816E198F2" />
        <source_file id="1" path="/build/kiosk/Kiosk/Till.cs" checksum_type="SHA256" checksum="CD3497BDBB8D0DCF5CD85113EC448740F3CB5CEE7BBD09139B95C3EA6DE1F320" />
      </source_files>
      <skipped_functions>
        <skipped_function id="8529" original_id="8529" token="0x6000006" name="Dump()" type_name="Till" reason="attribute_excluded" />
      </skipped_functions>
    </module>
    <module id="6BF6114023B1A5489A71DAFFD61D92DE2B381A9E" name="Kiosk.Tests.dll" path="Kiosk.Tests.dll" block_coverage="80.00" line_coverage="88.89" blocks_covered="16" blocks_not_covered="4" lines_covered="8" lines_partially_covered="0" lines_not_covered="1">
      <functions>
        <function id="8352" token="0x6000004" name="Refund()" namespace="Kiosk.Tests" type_name="TillTests" block_coverage="0.00" line_coverage="0.00" blocks_covered="0" blocks_not_covered="4" lines_covered="0" lines_partially_covered="0" lines_not_covered="1">
          <ranges>
            <range source_id="0" start_line="19" end_line="19" start_column="29" end_column="67" covered="no" />
          </ranges>
        </function>
        <function id="8396" token="0x6000007" name="MoveNext()" namespace="Kiosk.Tests" type_name="TillTests.&lt;Usual&gt;d__0" block_coverage="100.00" line_coverage="100.00" blocks_covered="16" blocks_not_covered="0" lines_covered="8" lines_partially_covered="0" lines_not_covered="0">
          <ranges>
            <range source_id="0" start_line="9" end_line="9" start_column="5" end_column="6" covered="yes" />
            <range source_id="0" start_line="10" end_line="10" start_column="9" end_column="31" covered="yes" />
            <range source_id="0" start_line="11" end_line="11" start_column="9" end_column="52" covered="yes" />
            <range source_id="0" start_line="12" end_line="12" start_column="9" end_column="46" covered="yes" />
            <range source_id="0" start_line="13" end_line="13" start_column="9" end_column="40" covered="yes" />
            <range source_id="0" start_line="14" end_line="14" start_column="9" end_column="41" covered="yes" />
            <range source_id="0" start_line="15" end_line="15" start_column="9" end_column="55" covered="yes" />
            <range source_id="0" start_line="16" end_line="16" start_column="5" end_column="6" covered="yes" />
          </ranges>
        </function>
      </functions>
      <source_files>
        <source_file id="0" path="/build/kiosk/Kiosk.Tests/TillTests.cs" checksum_type="SHA256" checksum="B41B0A695A82D5330031E263EBAA9F8EE756D9885AD213F290443AEC8164B1D0" />
      </source_files>
      <skipped_functions>
        <skipped_function id="8272" original_id="8272" token="0x6000001" name="Main(string[])" type_name="AutoGeneratedProgram" reason="attribute_excluded" />
      </skipped_functions>
    </module>
  </modules>
</results>