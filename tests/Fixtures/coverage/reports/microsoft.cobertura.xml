<?xml version="1.0" encoding="utf-8" standalone="yes"?>
<coverage line-rate="0.6170212765957447" branch-rate="0.4" complexity="16" version="1.9" timestamp="1798005497" lines-covered="29" lines-valid="47" branches-covered="4" branches-valid="10">
  <packages>
    <package line-rate="0.5526315789473685" branch-rate="0.4" complexity="14" name="Kiosk">
      <classes>
        <class line-rate="0.26666666666666666" branch-rate="0.16666666666666666" complexity="6" name="Kiosk.Till" filename="/build/kiosk/Kiosk/Till.Change.cs">
          <methods>
            <method line-rate="0.6666666666666666" branch-rate="0.5" complexity="2" name="Sign" signature="(int)">
              <lines>
                <line number="6" hits="1" branch="False" />
                <line number="7" hits="1" branch="True" condition-coverage="50% (1/2)">
                  <conditions>
                    <condition number="0" type="jump" coverage="50%" />
                  </conditions>
                </line>
                <line number="8" hits="0" branch="False" />
                <line number="9" hits="0" branch="False" />
                <line number="12" hits="1" branch="False" />
                <line number="13" hits="1" branch="False" />
              </lines>
            </method>
            <method line-rate="0" branch-rate="0" complexity="4" name="Coins" signature="(int)">
              <lines>
                <line number="16" hits="0" branch="False" />
                <line number="17" hits="0" branch="False" />
                <line number="18" hits="0" branch="True" condition-coverage="0% (0/2)">
                  <conditions>
                    <condition number="0" type="jump" coverage="0%" />
                  </conditions>
                </line>
                <line number="19" hits="0" branch="False" />
                <line number="20" hits="0" branch="True" condition-coverage="0% (0/2)">
                  <conditions>
                    <condition number="0" type="jump" coverage="0%" />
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
                <condition number="0" type="jump" coverage="50%" />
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
                <condition number="0" type="jump" coverage="0%" />
              </conditions>
            </line>
            <line number="19" hits="0" branch="False" />
            <line number="20" hits="0" branch="True" condition-coverage="0% (0/2)">
              <conditions>
                <condition number="0" type="jump" coverage="0%" />
              </conditions>
            </line>
            <line number="21" hits="0" branch="False" />
            <line number="22" hits="0" branch="False" />
            <line number="24" hits="0" branch="False" />
            <line number="25" hits="0" branch="False" />
          </lines>
        </class>
        <class line-rate="1" branch-rate="1" complexity="4" name="Kiosk.Till" filename="/build/kiosk/Kiosk/Till.cs">
          <methods>
            <method line-rate="1" branch-rate="1" complexity="2" name="CountLarge" signature="(int[])">
              <lines>
                <line number="19" hits="1" branch="False" />
                <line number="20" hits="1" branch="True" condition-coverage="100% (2/2)">
                  <conditions>
                    <condition number="0" type="jump" coverage="100%" />
                  </conditions>
                </line>
                <line number="25" hits="1" branch="False" />
              </lines>
            </method>
            <method line-rate="1" branch-rate="1" complexity="1" name="Twice" signature="(int)">
              <lines>
                <line number="28" hits="1" branch="False" />
                <line number="29" hits="1" branch="False" />
                <line number="35" hits="1" branch="False" />
              </lines>
            </method>
            <method line-rate="1" branch-rate="1" complexity="1" name="&lt;Twice&gt;g__Doubled|4_0" signature="(ref Kiosk.Till.&lt;&gt;c__DisplayClass4_0)">
              <lines>
                <line number="32" hits="1" branch="False" />
                <line number="33" hits="1" branch="False" />
                <line number="34" hits="1" branch="False" />
              </lines>
            </method>
          </methods>
          <lines>
            <line number="19" hits="1" branch="False" />
            <line number="20" hits="1" branch="True" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%" />
              </conditions>
            </line>
            <line number="25" hits="1" branch="False" />
            <line number="28" hits="1" branch="False" />
            <line number="29" hits="1" branch="False" />
            <line number="32" hits="1" branch="False" />
            <line number="33" hits="1" branch="False" />
            <line number="34" hits="1" branch="False" />
            <line number="35" hits="1" branch="False" />
          </lines>
        </class>
        <class line-rate="1" branch-rate="1" complexity="1" name="Kiosk.Drawer&lt;T&gt;" filename="/build/kiosk/Kiosk/Till.Change.cs">
          <methods>
            <method line-rate="1" branch-rate="1" complexity="1" name="First" signature="(T[])">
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
        <class line-rate="0" branch-rate="1" complexity="1" name="Kiosk.Till.&lt;&gt;c" filename="/build/kiosk/Kiosk/Till.cs">
          <methods>
            <method line-rate="0" branch-rate="1" complexity="1" name="&lt;CountLarge&gt;b__3_0" signature="(int)">
              <lines>
                <line number="21" hits="0" branch="False" />
                <line number="22" hits="0" branch="False" />
                <line number="23" hits="0" branch="False" />
                <line number="24" hits="0" branch="False" />
              </lines>
            </method>
          </methods>
          <lines>
            <line number="21" hits="0" branch="False" />
            <line number="22" hits="0" branch="False" />
            <line number="23" hits="0" branch="False" />
            <line number="24" hits="0" branch="False" />
          </lines>
        </class>
        <class line-rate="0.7142857142857143" branch-rate="0.5" complexity="2" name="Kiosk.Till.&lt;ChargeAsync&gt;d__2" filename="/build/kiosk/Kiosk/Till.cs">
          <methods>
            <method line-rate="0.7142857142857143" branch-rate="0.5" complexity="2" name="MoveNext" signature="()">
              <lines>
                <line number="8" hits="1" branch="False" />
                <line number="9" hits="1" branch="False" />
                <line number="10" hits="1" branch="True" condition-coverage="50% (1/2)">
                  <conditions>
                    <condition number="0" type="jump" coverage="50%" />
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
            <line number="9" hits="1" branch="False" />
            <line number="10" hits="1" branch="True" condition-coverage="50% (1/2)">
              <conditions>
                <condition number="0" type="jump" coverage="50%" />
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
    <package line-rate="0.8888888888888888" branch-rate="1" complexity="2" name="Kiosk.Tests">
      <classes>
        <class line-rate="0" branch-rate="1" complexity="1" name="Kiosk.Tests.TillTests" filename="/build/kiosk/Kiosk.Tests/TillTests.cs">
          <methods>
            <method line-rate="0" branch-rate="1" complexity="1" name="Refund" signature="()">
              <lines>
                <line number="19" hits="0" branch="False" />
              </lines>
            </method>
          </methods>
          <lines>
            <line number="19" hits="0" branch="False" />
          </lines>
        </class>
        <class line-rate="1" branch-rate="1" complexity="1" name="Kiosk.Tests.TillTests.&lt;Usual&gt;d__0" filename="/build/kiosk/Kiosk.Tests/TillTests.cs">
          <methods>
            <method line-rate="1" branch-rate="1" complexity="1" name="MoveNext" signature="()">
              <lines>
                <line number="9" hits="1" branch="False" />
                <line number="10" hits="1" branch="False" />
                <line number="11" hits="1" branch="False" />
                <line number="12" hits="1" branch="False" />
                <line number="13" hits="1" branch="False" />
                <line number="14" hits="1" branch="False" />
                <line number="15" hits="1" branch="False" />
                <line number="16" hits="1" branch="False" />
              </lines>
            </method>
          </methods>
          <lines>
            <line number="9" hits="1" branch="False" />
            <line number="10" hits="1" branch="False" />
            <line number="11" hits="1" branch="False" />
            <line number="12" hits="1" branch="False" />
            <line number="13" hits="1" branch="False" />
            <line number="14" hits="1" branch="False" />
            <line number="15" hits="1" branch="False" />
            <line number="16" hits="1" branch="False" />
          </lines>
        </class>
      </classes>
    </package>
  </packages>
</coverage>