// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {LeaseEscrow} from "../../src/LeaseEscrow.sol";
import {Leases} from "../../src/Leases.sol";
import {Kind, Pact} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Base, WORK_ENDS} from "../Base.sol";
import {Balances} from "../fixtures/Balances.sol";
import {EDGE_AGENT, PROVIDER_AGENT, RENT, SIZE} from "../fixtures/Parties.sol";
import {deploy, VM} from "../Vm.sol";

contract LateHoldingCheatsTest is Base {
    Balances private balances;

    function setUp() public override {
        super.setUp();
        balances = Balances(deploy("Balances", abi.encode(parties, c.leaseEscrow)));
    }

    function test_EdgeCannotRegisterACancelledHoldingAndKeepsTheSmallerOneOfThatSlot() external {
        Pact memory holding = _pact(Kind.Holding);
        VM.warp(WORK_ENDS);
        balances.cancel(holding, PROVIDER_AGENT);
        VM.expectPartialRevert(Leases.PactCancelled.selector);
        parties.register(holding);
        (holding.size, holding.pay) = (1, 10);
        parties.register(holding);
    }

    function test_ProviderCannotCancelAHoldingThatIsRegistered() external {
        Pact memory holding = _registered(Kind.Holding);
        VM.warp(WORK_ENDS);
        balances.cancel(holding, PROVIDER_AGENT);
        _challenge(holding);
        parties.prove(holding, SIZE);
        _assertOutcome(RENT, 0);
    }

    function test_OnlyTheProviderCancelsAndOnlyAHoldingWhoseSlotIsOver() external {
        Pact memory pact = _pact(Kind.Holding);
        VM.expectPartialRevert(LeaseEscrow.TooEarly.selector);
        balances.cancel(pact, PROVIDER_AGENT);
        VM.warp(WORK_ENDS);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        balances.cancel(pact, EDGE_AGENT);
        pact.kind = Kind.Task;
        VM.expectPartialRevert(LeaseEscrow.NotAHolding.selector);
        balances.cancel(pact, PROVIDER_AGENT);
    }
}
