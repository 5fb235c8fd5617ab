// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {History} from "../../src/History.sol";
import {Messages, Topic} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Registry} from "../../src/Registry.sol";
import {Base} from "../Base.sol";
import {SLOT} from "../fixtures/Market.sol";
import {EDGE, EDGE_AGENT, FIRST_SLOT, RIVAL, STRANGER} from "../fixtures/Parties.sol";
import {VM} from "../Vm.sol";

contract HistoryTest is Base {
    function setUp() public override {
        super.setUp();
        VM.warp((FIRST_SLOT + 1) * SLOT);
    }

    function test_AnyoneRecordsASignedReport() external {
        bytes memory signature = _report(EDGE, EDGE_AGENT);
        VM.expectEmit(address(c.history));
        emit History.Reported(EDGE, Topic.Demand, FIRST_SLOT, "digest");
        c.history.record(EDGE, EDGE_AGENT, Topic.Demand, FIRST_SLOT, "digest", signature);
    }

    function test_RefusesAReportThatNoEdgeSigned() external {
        _assertRefused(STRANGER, STRANGER, _report(STRANGER, STRANGER), History.NotAnEdge.selector);
        _assertRefused(EDGE, STRANGER, _report(EDGE, STRANGER), Registry.NotAnAgent.selector);
        _assertRefused(EDGE, EDGE_AGENT, _report(RIVAL, EDGE_AGENT), Notary.BadSignature.selector);
    }

    function test_SignatureBindsTheTopic() external {
        bytes memory signature = _report(EDGE, EDGE_AGENT);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        c.history.record(EDGE, EDGE_AGENT, Topic.Forecast, FIRST_SLOT, "digest", signature);
    }

    /// @dev Only the first digest of a slot counts, so an early one would shut out the true report.
    function test_RefusesASlotThatHasNotBegun() external {
        bytes memory signature = _report(EDGE, EDGE_AGENT);
        VM.warp(FIRST_SLOT * SLOT - 1);
        _assertRefused(EDGE, EDGE_AGENT, signature, History.TooEarly.selector);
        VM.warp(FIRST_SLOT * SLOT);
        c.history.record(EDGE, EDGE_AGENT, Topic.Demand, FIRST_SLOT, "digest", signature);
    }

    function test_AnyoneAnchorsAPeriodThatIsOver() external {
        uint40 period = (FIRST_SLOT + 1) / 8;
        bytes memory signature = parties.sign(EDGE_AGENT, Messages.anchor(EDGE, period, "digest"));
        VM.expectPartialRevert(History.TooEarly.selector);
        c.history.anchor(EDGE, EDGE_AGENT, period, "digest", signature);

        VM.warp((period + 1) * 8 * SLOT);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        c.history.anchor(EDGE, EDGE_AGENT, period, "another", signature);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.history.anchor(EDGE, STRANGER, period, "digest", signature);
        VM.expectEmit(address(c.history));
        emit History.Anchored(EDGE, period, "digest");
        c.history.anchor(EDGE, EDGE_AGENT, period, "digest", signature);
    }

    function _assertRefused(address edge, address agent, bytes memory signature, bytes4 reason) private {
        VM.expectPartialRevert(reason);
        c.history.record(edge, agent, Topic.Demand, FIRST_SLOT, "digest", signature);
    }

    function _report(address edge, address agent) private view returns (bytes memory) {
        return parties.sign(agent, Messages.report(edge, Topic.Demand, FIRST_SLOT, "digest"));
    }
}
