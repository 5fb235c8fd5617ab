// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Kind, Pact} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {OrderBook, Terms} from "../../src/OrderBook.sol";
import {PactBook} from "../../src/PactBook.sol";
import {Registry} from "../../src/Registry.sol";
import {Vault} from "../../src/Vault.sol";
import {Base, REGISTRATION_ENDS} from "../Base.sol";
import {SLOT} from "../fixtures/Market.sol";
import {
    BUDGET,
    DEPOSIT,
    EDGE,
    EDGE_AGENT,
    FIRST_SLOT,
    FUNDS,
    PROVIDER,
    PROVIDER_AGENT,
    RENT,
    RIVAL,
    SHARE,
    SIZE,
    STRANGER
} from "../fixtures/Parties.sol";
import {VM} from "../Vm.sol";

contract PactBookTest is Base {
    function test_RegisterLocksPayAndDeposit() external {
        VM.assertTrue(c.pactBook.isOpen(parties.id(_registered(Kind.Holding))));
        (uint96 rent, uint96 delivery) = c.orderBook.budgets(order);
        VM.assertEq(rent, BUDGET - RENT);
        VM.assertEq(delivery, BUDGET);
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS - DEPOSIT);
    }

    function test_NeedsBothSignatures() external {
        Pact memory task = _pact(Kind.Task);
        for (uint256 i = 0; i < 2; ++i) {
            bytes memory one = parties.sign(i == 0 ? EDGE_AGENT : PROVIDER_AGENT, parties.id(task));
            VM.expectPartialRevert(Notary.BadSignature.selector);
            c.pactBook.register(task, one, one);
        }
    }

    function test_OneSignatureDoesNotBindBothSides() external {
        Pact memory task = _pact(Kind.Task);
        (task.edge, task.edgeAgent) = (PROVIDER, PROVIDER_AGENT);
        _assertRefused(task, OrderBook.PactBreaksTerms.selector);
    }

    function test_SignersMustBeAgents() external {
        Pact memory task = _pact(Kind.Task);
        task.providerAgent = STRANGER;
        _assertRefused(task, Registry.NotAnAgent.selector);
        (task.providerAgent, task.edgeAgent) = (PROVIDER, STRANGER);
        _assertRefused(task, Registry.NotAnAgent.selector);
    }

    function test_PactMustKeepToTheTerms() external {
        for (uint256 flaw = 0; flaw < 7; ++flaw) {
            Pact memory pact = _pact(flaw == 0 ? Kind.Task : Kind.Holding);
            if (flaw == 0) pact.root = 0;
            if (flaw == 1) pact.provider = pact.providerAgent = STRANGER;
            if (flaw == 2) pact.seat = 2;
            if (flaw == 3) pact.deposit = DEPOSIT - 1;
            if (flaw == 4) pact.pay = RENT + 1;
            if (flaw == 5) (pact.size, pact.pay) = (0, 0);
            if (flaw == 6) (pact.size, pact.pay) = (SIZE + 1, RENT + 10);
            _assertRefused(pact, OrderBook.PactBreaksTerms.selector);
        }
    }

    function test_NeedsTheBudgetAndTheDeposit() external {
        Pact memory task = _pact(Kind.Task);
        task.pay = BUDGET + 1;
        _assertRefused(task, OrderBook.BudgetExhausted.selector);
        (task.pay, task.edge, task.edgeAgent) = (BUDGET, STRANGER, STRANGER);
        _assertRefused(task, Vault.InsufficientBalance.selector);
    }

    function test_OneSeatForAnEdgeAndOneEdgeInASeat() external {
        Pact memory task = _registered(Kind.Task);
        task.seat = 1;
        _assertRefused(task, PactBook.SlotTaken.selector);
        (task.seat, task.edge, task.edgeAgent) = (0, RIVAL, RIVAL);
        _assertRefused(task, PactBook.SlotTaken.selector);
        task.seat = 1;
        parties.register(task);
    }

    function test_EverySlotHasItsOwnSeats() external {
        Terms memory terms = parties.terms();
        terms.lastSlot = FIRST_SLOT + 300;
        order = parties.open(PROVIDER, 0, terms, BUDGET);
        // More slots than one word of the bitmap has bits.
        for (uint256 i = 0; i < 260; ++i) {
            VM.warp((FIRST_SLOT + i) * SLOT);
            parties.settle(_registered(Kind.Task), 1);
        }
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS + 260);
    }

    function test_RegistrationEnds() external {
        Pact memory task = _pact(Kind.Task);
        VM.warp(REGISTRATION_ENDS);
        _assertRefused(task, PactBook.TooLate.selector);
    }

    function test_OnlyItsOwnEscrowClosesAPact() external {
        Pact memory task = _registered(Kind.Task);
        Pact memory holding = _registered(Kind.Holding);
        VM.expectPartialRevert(PactBook.NotTheMarket.selector);
        c.pactBook.close(task, SHARE, false);
        VM.expectPartialRevert(PactBook.NotTheMarket.selector);
        parties.accept(task);
        VM.expectPartialRevert(PactBook.NotTheMarket.selector);
        parties.settle(holding, 0);
    }

    function _assertRefused(Pact memory pact, bytes4 reason) private {
        VM.expectPartialRevert(reason);
        parties.register(pact);
    }
}
