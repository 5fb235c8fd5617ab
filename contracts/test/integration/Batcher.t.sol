// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Batcher} from "../../src/Batcher.sol";
import {DeliveryEscrow} from "../../src/DeliveryEscrow.sol";
import {Kind, Messages, Pact} from "../../src/Messages.sol";
import {PactBook} from "../../src/PactBook.sol";
import {Vault} from "../../src/Vault.sol";
import {Base} from "../Base.sol";
import {EDGE, EDGE_AGENT, PROVIDER_AGENT, STRANGER} from "../fixtures/Parties.sol";
import {deploy, VM} from "../Vm.sol";

contract BatcherTest is Base {
    function test_SkipsAFailedCallAndMakesTheRest() external {
        Batcher.Call[] memory calls = _settlement();
        VM.expectEmit(address(c.batcher));
        emit Batcher.Skipped(1);
        c.batcher.run(calls);
        _assertOutcome(700, 0);
    }

    /// @dev Gas estimation takes the lowest limit that succeeds, so no such limit may drop a good call.
    function testFuzz_AnyGasLimitDoesAllOrNothing(uint256 limit) external {
        Batcher.Call[] memory calls = _settlement();
        try c.batcher.run{gas: limit % 600_000}(calls) {
            _assertOutcome(700, 0);
        } catch {
            _assertOutcome(0, 0);
        }
    }

    function test_NamesRunningOutOfGas() external {
        Batcher.Call[] memory calls = _settlement();
        VM.expectPartialRevert(Batcher.OutOfGas.selector);
        c.batcher.run{gas: 100_000}(calls);
    }

    function test_WalletThatBurnsGasDoesNotBlockABatch() external {
        Pact memory task = _pact(Kind.Task);
        task.providerAgent = deploy("GasBurner", abi.encode(type(uint256).max));
        Batcher.Call[] memory calls = _settlement();
        calls[1] = Batcher.Call(address(c.pactBook), abi.encodeCall(PactBook.register, (task, "", "")));
        VM.expectEmit(address(c.batcher));
        emit Batcher.Skipped(1);
        c.batcher.run{gas: 1_500_000}(calls);
        _assertOutcome(700, 0);
    }

    function test_LendsNoneOfItsCallersRights() external {
        Batcher.Call[] memory calls = new Batcher.Call[](1);
        calls[0] = Batcher.Call(address(c.vault), abi.encodeCall(Vault.withdraw, (payable(STRANGER), 1)));
        VM.prank(EDGE);
        c.batcher.run(calls);
        _assertOutcome(0, 0);
    }

    /// @dev Registers a task, fails to register it again, and settles it.
    function _settlement() private view returns (Batcher.Call[] memory calls) {
        Pact memory task = _pact(Kind.Task);
        bytes32 id = parties.id(task);
        bytes memory claimed = parties.sign(EDGE_AGENT, Messages.claim(id, 700));
        bytes memory stated = parties.sign(PROVIDER_AGENT, Messages.statement(id, 700));
        calls = new Batcher.Call[](3);
        calls[0] = calls[1] = Batcher.Call(
            address(c.pactBook),
            abi.encodeCall(
                PactBook.register, (task, parties.sign(PROVIDER_AGENT, id), parties.sign(EDGE_AGENT, id))
            )
        );
        calls[2] = Batcher.Call(
            address(c.delivery), abi.encodeCall(DeliveryEscrow.settle, (task, 700, claimed, stated))
        );
    }
}
