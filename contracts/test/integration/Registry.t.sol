// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Books} from "../../src/Books.sol";
import {Kind, Pact} from "../../src/Messages.sol";
import {Profile, Registry, Role} from "../../src/Registry.sol";
import {Base} from "../Base.sol";
import {Market} from "../fixtures/Market.sol";
import {
    CAP,
    DEPOSIT,
    EDGE,
    EDGE_AGENT,
    FIRST_SLOT,
    PROVIDER,
    PROVIDER_AGENT,
    STRANGER
} from "../fixtures/Parties.sol";
import {deploy, VM} from "../Vm.sol";

contract RegistryTest is Base {
    function test_AgentEnrolsAndResignsItsWallet() external {
        Profile memory profile;
        profile.operator = EDGE;
        VM.startPrank(EDGE_AGENT);
        c.registry.enroll(EDGE, Role.Coordinator, profile);
        c.registry.resign(EDGE, Role.Edge);
        VM.assertTrue(c.registry.isEnrolled(EDGE, Role.Coordinator));
        VM.assertFalse(c.registry.isEnrolled(EDGE, Role.Edge));
    }

    function test_StrangerChangesNoEnrolment() external {
        Profile memory profile;
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.registry.enroll(EDGE, Role.Edge, profile);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.registry.resign(EDGE, Role.Edge);
    }

    function test_ConsortiumEnrolsOnlyWhomItAdmits() external {
        Registry registry =
        Market(deploy("Market", abi.encode(address(0), address(this)))).contracts().registry;
        Profile memory profile;
        profile.operator = address(this);
        VM.expectPartialRevert(Registry.NotAdmitted.selector);
        registry.enroll(address(this), Role.Edge, profile);
        VM.expectPartialRevert(Registry.NotTheAdmitter.selector);
        VM.prank(STRANGER);
        registry.admit(STRANGER, true);

        registry.admit(address(this), true);
        registry.enroll(address(this), Role.Provider, profile);
        registry.enroll(address(this), Role.Terminal, profile);
        registry.admit(address(this), false);
        VM.assertFalse(registry.isEnrolled(address(this), Role.Provider));
        VM.assertFalse(registry.isEnrolled(address(this), Role.Terminal));
    }

    function test_EdgeNamesAnOperatorOnlyWithItsConsent() external {
        Profile memory profile;
        profile.operator = address(this);
        // Disowning another's edge does nothing to it.
        c.registry.operate(EDGE, false);
        VM.assertTrue(c.registry.isEnrolled(EDGE, Role.Edge));
        VM.expectPartialRevert(Registry.NotOperatedBy.selector);
        VM.prank(EDGE);
        c.registry.enroll(EDGE, Role.Edge, profile);

        c.registry.operate(EDGE, true);
        VM.prank(EDGE);
        c.registry.enroll(EDGE, Role.Edge, profile);
        c.registry.operate(EDGE, false);
        VM.assertFalse(c.registry.isEnrolled(EDGE, Role.Edge));
    }

    function test_RefusesALongProfile() external {
        Profile memory profile;
        profile.url = string(new bytes(257));
        VM.expectPartialRevert(Registry.ProfileTooLong.selector);
        c.registry.enroll(address(this), Role.Edge, profile);
    }

    function test_CapOnlyRises() external {
        VM.startPrank(EDGE);
        c.registry.authorize(EDGE_AGENT, CAP + 1);
        VM.expectPartialRevert(Registry.CapOnlyRises.selector);
        c.registry.authorize(EDGE_AGENT, CAP);
    }

    function test_RevocationIsFinal() external {
        VM.startPrank(EDGE);
        c.registry.revoke(EDGE_AGENT);
        VM.expectPartialRevert(Registry.AgentWasRevoked.selector);
        c.registry.authorize(EDGE_AGENT, CAP);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.registry.revoke(EDGE_AGENT);
    }

    function test_RevokedAgentSignsUpToTheNextSlotAndCallsNothing() external {
        VM.prank(PROVIDER);
        c.registry.revoke(PROVIDER_AGENT);
        c.registry.checkAgent(PROVIDER, PROVIDER_AGENT, FIRST_SLOT + 1);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.registry.checkAgent(PROVIDER, PROVIDER_AGENT, FIRST_SLOT + 2);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        VM.prank(PROVIDER_AGENT);
        c.orderBook.topUp(order, 1, 0);
    }

    function testFuzz_AgentFundsUpToItsCap(uint96 first) external {
        first %= CAP;
        VM.startPrank(PROVIDER_AGENT);
        c.orderBook.topUp(order, first, 0);
        c.orderBook.topUp(order, 0, CAP - first);
        VM.expectPartialRevert(Registry.CapExceeded.selector);
        c.orderBook.topUp(order, 1, 0);
    }

    function test_AgentLocksUpToItsCapAndRegainsWhatComesBack() external {
        VM.prank(EDGE);
        c.registry.authorize(STRANGER, DEPOSIT);
        Pact memory holding = _pact(Kind.Holding);
        Pact memory task = _pact(Kind.Task);
        holding.edgeAgent = task.edgeAgent = STRANGER;
        parties.register(holding);
        VM.expectPartialRevert(Registry.CapExceeded.selector);
        parties.register(task);

        parties.accept(holding);
        parties.register(task);
    }

    function test_OnlyTheMarketCountsSpending() external {
        VM.expectPartialRevert(Books.NotTheMarket.selector);
        c.registry.fund(EDGE, EDGE_AGENT, 1);
        VM.expectPartialRevert(Books.NotTheMarket.selector);
        c.registry.spend(EDGE, EDGE_AGENT, FIRST_SLOT, 1);
        VM.expectPartialRevert(Books.NotTheMarket.selector);
        c.registry.refund(EDGE, EDGE_AGENT, 0);
    }
}
