// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Domains, DomainTerms} from "../../src/Domains.sol";
import {Trade} from "../../src/Messages.sol";
import {Registry, Role} from "../../src/Registry.sol";
import {TradeEscrow} from "../../src/TradeEscrow.sol";
import {EDGE, EDGE_AGENT, FUNDS, PROVIDER, RIVAL, STRANGER} from "../fixtures/Parties.sol";
import {PeersBase} from "../PeersBase.sol";
import {VM} from "../Vm.sol";

/// @notice The test contract coordinates a domain of `EDGE` and `RIVAL`.
contract DomainsTest is PeersBase {
    uint96 private constant PRICE = 1e9 - 1;

    function setUp() public override {
        super.setUp();
        peers.enroll(address(this), Role.Coordinator);
        c.domains.found(address(this), DomainTerms(PRICE, 10_000, 0));
        _admit(address(this), EDGE);
        _admit(address(this), RIVAL);
    }

    function test_IsFoundedOnceAndOnlyByItsCoordinator() external {
        DomainTerms memory terms = DomainTerms(6, 10_001, 0);
        VM.expectPartialRevert(Domains.DomainExists.selector);
        c.domains.found(address(this), terms);
        VM.expectPartialRevert(Domains.NotEnrolled.selector);
        VM.prank(STRANGER);
        c.domains.found(STRANGER, terms);

        peers.enroll(STRANGER, Role.Coordinator);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.domains.found(STRANGER, terms);
        VM.expectPartialRevert(Domains.BadDomainTerms.selector);
        VM.prank(STRANGER);
        c.domains.found(STRANGER, terms);
    }

    function test_JoiningTakesAnInvitationAndTheEdgesConsent() external {
        peers.enroll(STRANGER, Role.Edge);
        _assertNotJoined(STRANGER, address(this), Domains.NotInvited.selector);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        _invite(STRANGER, address(this), STRANGER, true);

        _invite(address(this), address(this), STRANGER, true);
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.domains.join(STRANGER, address(this));
        _invite(address(this), address(this), PROVIDER, true);
        _assertNotJoined(PROVIDER, address(this), Domains.NotEnrolled.selector);
    }

    /// @dev Otherwise the coordinator could name its price after the edge had agreed to it.
    function test_NobodyJoinsBeforeTheTermsAreSet() external {
        peers.enroll(STRANGER, Role.Coordinator);
        _invite(STRANGER, STRANGER, EDGE, true);
        _assertNotJoined(EDGE, STRANGER, Domains.NotInvited.selector);
    }

    function test_EitherSideEndsAMembership() external {
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.domains.join(EDGE, address(0));
        VM.startPrank(EDGE_AGENT);
        c.registry.resign(EDGE, Role.Edge);
        c.domains.join(EDGE, address(0));
        VM.stopPrank();
        VM.assertEq(c.domains.domainOf(EDGE), address(0));

        _invite(address(this), address(this), RIVAL, false);
        VM.assertEq(c.domains.domainOf(RIVAL), address(0));
        _assertNotJoined(RIVAL, address(this), Domains.NotInvited.selector);
    }

    function test_EdgeThatMovesIsBeyondItsOldDomain() external {
        peers.enroll(STRANGER, Role.Coordinator);
        VM.prank(STRANGER);
        c.domains.found(STRANGER, DomainTerms(6, 0, 0));
        _admit(STRANGER, EDGE);
        _invite(address(this), address(this), EDGE, false);
        VM.assertEq(c.domains.domainOf(EDGE), STRANGER);
        VM.assertEq(c.domains.priceLimit(EDGE, RIVAL), type(uint96).max);
    }

    function test_HoldsOnlyItsMembersToItsPrice() external {
        Trade memory t = peers.trade(order);
        VM.expectPartialRevert(TradeEscrow.AboveDomainPrice.selector);
        peers.open(t, EDGE_AGENT);
        t.pricePerGB = PRICE;
        peers.open(t, EDGE_AGENT);
        VM.assertEq(c.domains.priceLimit(STRANGER, RIVAL), type(uint96).max);
        VM.assertEq(c.domains.priceLimit(STRANGER, PROVIDER), type(uint96).max);
    }

    function test_JoiningDoesNotRepriceAnOpenTrade() external {
        _invite(address(this), address(this), EDGE, false);
        Trade memory t = peers.trade(order);
        peers.open(t, EDGE_AGENT);
        _admit(address(this), EDGE);
        peers.redeem(t, 700, new bytes32[](0));
        VM.assertEq(c.vault.balanceOf(RIVAL), FUNDS + 700);
    }

    function _invite(address sender, address coordinator, address edge, bool invited) private {
        address[] memory edges = new address[](1);
        edges[0] = edge;
        VM.prank(sender);
        c.domains.invite(coordinator, edges, invited);
    }

    function _admit(address coordinator, address edge) private {
        _invite(coordinator, coordinator, edge, true);
        VM.prank(edge);
        c.domains.join(edge, coordinator);
    }

    function _assertNotJoined(address edge, address coordinator, bytes4 reason) private {
        VM.expectPartialRevert(reason);
        VM.prank(edge);
        c.domains.join(edge, coordinator);
    }
}
