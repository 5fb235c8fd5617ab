// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {History} from "../../src/History.sol";
import {Messages} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Registry} from "../../src/Registry.sol";
import {Base} from "../Base.sol";
import {EDGE, EDGE_AGENT, FIRST_SLOT, RIVAL, STRANGER} from "../fixtures/Parties.sol";
import {VM} from "../Vm.sol";

contract HistoryTest is Base {
    function test_AnyoneRecordsASignedReport() external {
        bytes memory signature = _report(EDGE, EDGE_AGENT);
        VM.expectEmit(address(c.history));
        emit History.Reported(EDGE, FIRST_SLOT, "digest");
        c.history.record(EDGE, EDGE_AGENT, FIRST_SLOT, "digest", signature);
    }

    function test_RefusesAReportThatNoEdgeSigned() external {
        _assertRefused(STRANGER, STRANGER, _report(STRANGER, STRANGER), History.NotAnEdge.selector);
        _assertRefused(EDGE, STRANGER, _report(EDGE, STRANGER), Registry.NotAnAgent.selector);
        _assertRefused(EDGE, EDGE_AGENT, _report(RIVAL, EDGE_AGENT), Notary.BadSignature.selector);
    }

    function _assertRefused(address edge, address agent, bytes memory signature, bytes4 reason) private {
        VM.expectPartialRevert(reason);
        c.history.record(edge, agent, FIRST_SLOT, "digest", signature);
    }

    function _report(address edge, address agent) private view returns (bytes memory) {
        return parties.sign(agent, Messages.report(edge, FIRST_SLOT, "digest"));
    }
}
