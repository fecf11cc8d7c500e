<?xml version="1.0" encoding="UTF-8"?>
<math xmlns="http://www.w3.org/1998/Math/MathML" display="block"><semantics><mtable>
<mtr><mtd><mi>S</mi><mo>→</mo><mi>aSb</mi><mo>∣</mo><msup><mi>T</mi><mo>′</mo></msup></mtd></mtr>
<mtr><mtd><mi>T</mi><mi>'</mi><mo>→</mo><mi>cT</mi><mi>'</mi><mo>∨</mo><mi>ε</mi></mtd></mtr>
</mtable><annotation encoding="StarMath 5.0">S toward aSb mline T' newline T' toward cT' | %epsilon</annotation></semantics></math>
