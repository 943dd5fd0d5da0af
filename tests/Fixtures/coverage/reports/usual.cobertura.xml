<?xml version="1.0" encoding="utf-8"?>
<coverage line-rate="0.5789" branch-rate="0.4" version="1.9" timestamp="1798005487" lines-covered="22" lines-valid="38" branches-covered="4" branches-valid="10">
  <sources>
    <source>/build/kiosk/Kiosk/</source>
  </sources>
  <packages>
    <package name="Kiosk" line-rate="0.5789" branch-rate="0.4" complexity="14">
      <classes>
        <class name="Kiosk.Till" filename="Till.Change.cs" line-rate="0.2666" branch-rate="0.1666" complexity="6">
          <methods>
            <method name="Sign" signature="(System.Int32)" line-rate="0.6666" branch-rate="0.5" complexity="2">
              <lines>
                <line number="6" hits="1" branch="False" />
                <line number="7" hits="1" branch="True" condition-coverage="50% (1/2)">
                  <conditions>
                    <condition number="7" type="jump" coverage="50%" />
                  </conditions>
                </line>
                <line number="8" hits="0" branch="False" />
                <line number="9" hits="0" branch="False" />
                <line number="12" hits="1" branch="False" />
                <line number="13" hits="1" branch="False" />
              </lines>
            </method>
            <method name="Coins" signature="(System.Int32)" line-rate="0" branch-rate="0" complexity="4">
              <lines>
                <line number="16" hits="0" branch="False" />
                <line number="17" hits="0" branch="False" />
                <line number="18" hits="0" branch="True" condition-coverage="0% (0/2)">
                  <conditions>
                    <condition number="31" type="jump" coverage="0%" />
                  </conditions>
                </line>
                <line number="19" hits="0" branch="False" />
                <line number="20" hits="0" branch="True" condition-coverage="0% (0/2)">
                  <conditions>
                    <condition number="10" type="jump" coverage="0%" />
                  </conditions>
                </line>
                <line number="21" hits="0" branch="False" />
                <line number="22" hits="0" branch="False" />
                <line number="24" hits="0" branch="False" />
                <line number="25" hits="0" branch="False" />
              </lines>
            </method>
          </methods>
          <lines>
            <line number="6" hits="1" branch="False" />
            <line number="7" hits="1" branch="True" condition-coverage="50% (1/2)">
              <conditions>
                <condition number="7" type="jump" coverage="50%" />
              </conditions>
            </line>
            <line number="8" hits="0" branch="False" />
            <line number="9" hits="0" branch="False" />
            <line number="12" hits="1" branch="False" />
            <line number="13" hits="1" branch="False" />
            <line number="16" hits="0" branch="False" />
            <line number="17" hits="0" branch="False" />
            <line number="18" hits="0" branch="True" condition-coverage="0% (0/2)">
              <conditions>
                <condition number="31" type="jump" coverage="0%" />
              </conditions>
            </line>
            <line number="19" hits="0" branch="False" />
            <line number="20" hits="0" branch="True" condition-coverage="0% (0/2)">
              <conditions>
                <condition number="10" type="jump" coverage="0%" />
              </conditions>
            </line>
            <line number="21" hits="0" branch="False" />
            <line number="22" hits="0" branch="False" />
            <line number="24" hits="0" branch="False" />
            <line number="25" hits="0" branch="False" />
          </lines>
        </class>
        <class name="Kiosk.Drawer`1" filename="Till.Change.cs" line-rate="1" branch-rate="1" complexity="1">
          <methods>
            <method name="First" signature="(T[])" line-rate="1" branch-rate="1" complexity="1">
              <lines>
                <line number="31" hits="1" branch="False" />
                <line number="32" hits="1" branch="False" />
                <line number="33" hits="1" branch="False" />
              </lines>
            </method>
          </methods>
          <lines>
            <line number="31" hits="1" branch="False" />
            <line number="32" hits="1" branch="False" />
            <line number="33" hits="1" branch="False" />
          </lines>
        </class>
        <class name="Kiosk.Till" filename="Till.cs" line-rate="0.7692" branch-rate="1" complexity="3">
          <methods>
            <method name="CountLarge" signature="(System.Int32[])" line-rate="0.5714" branch-rate="1" complexity="1">
              <lines>
                <line number="19" hits="1" branch="False" />
                <line number="20" hits="1" branch="False" />
                <line number="21" hits="0" branch="False" />
                <line number="22" hits="0" branch="False" />
                <line number="23" hits="0" branch="False" />
                <line number="24" hits="1" branch="False" />
                <line number="25" hits="1" branch="False" />
              </lines>
            </method>
            <method name="Twice" signature="(System.Int32)" line-rate="1" branch-rate="1" complexity="1">
              <lines>
                <line number="28" hits="1" branch="False" />
                <line number="29" hits="1" branch="False" />
                <line number="35" hits="1" branch="False" />
              </lines>
            </method>
            <method name="&lt;Twice&gt;g__Doubled|4_0" signature="(Kiosk.Till/&lt;&gt;c__DisplayClass4_0&amp;)" line-rate="1" branch-rate="1" complexity="1">
              <lines>
                <line number="32" hits="1" branch="False" />
                <line number="33" hits="1" branch="False" />
                <line number="34" hits="1" branch="False" />
              </lines>
            </method>
          </methods>
          <lines>
            <line number="19" hits="1" branch="False" />
            <line number="20" hits="1" branch="False" />
            <line number="21" hits="0" branch="False" />
            <line number="22" hits="0" branch="False" />
            <line number="23" hits="0" branch="False" />
            <line number="24" hits="1" branch="False" />
            <line number="25" hits="1" branch="False" />
            <line number="28" hits="1" branch="False" />
            <line number="29" hits="1" branch="False" />
            <line number="35" hits="1" branch="False" />
            <line number="32" hits="1" branch="False" />
            <line number="33" hits="1" branch="False" />
            <line number="34" hits="1" branch="False" />
          </lines>
        </class>
        <class name="Kiosk.Till/&lt;ChargeAsync&gt;d__2" filename="Till.cs" line-rate="0.7142000000000001" branch-rate="0.75" complexity="4">
          <methods>
            <method name="MoveNext" signature="()" line-rate="0.7142000000000001" branch-rate="0.75" complexity="4">
              <lines>
                <line number="8" hits="1" branch="False" />
                <line number="9" hits="1" branch="True" condition-coverage="100% (2/2)">
                  <conditions>
                    <condition number="36" type="jump" coverage="100%" />
                  </conditions>
                </line>
                <line number="10" hits="1" branch="True" condition-coverage="50% (1/2)">
                  <conditions>
                    <condition number="124" type="jump" coverage="50%" />
                  </conditions>
                </line>
                <line number="11" hits="0" branch="False" />
                <line number="12" hits="0" branch="False" />
                <line number="15" hits="1" branch="False" />
                <line number="16" hits="1" branch="False" />
              </lines>
            </method>
          </methods>
          <lines>
            <line number="8" hits="1" branch="False" />
            <line number="9" hits="1" branch="True" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="36" type="jump" coverage="100%" />
              </conditions>
            </line>
            <line number="10" hits="1" branch="True" condition-coverage="50% (1/2)">
              <conditions>
                <condition number="124" type="jump" coverage="50%" />
              </conditions>
            </line>
            <line number="11" hits="0" branch="False" />
            <line number="12" hits="0" branch="False" />
            <line number="15" hits="1" branch="False" />
            <line number="16" hits="1" branch="False" />
          </lines>
        </class>
      </classes>
    </package>
  </packages>
</coverage>