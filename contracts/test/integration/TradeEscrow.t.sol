// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Domains, DomainTerms} from "../../src/Domains.sol";
import {Trade} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Registry, Role} from "../../src/Registry.sol";
import {TradeEscrow} from "../../src/TradeEscrow.sol";
import {DEADLINE, REGISTRATION_ENDS} from "../Base.sol";
import {CAP, EDGE, EDGE_AGENT, FUNDS, RIVAL, STRANGER} from "../fixtures/Parties.sol";
import {LIMIT} from "../fixtures/Peers.sol";
import {PeersBase} from "../PeersBase.sol";
import {VM} from "../Vm.sol";

contract TradeEscrowTest is PeersBase {
    bytes32[] private noBatch;

    function testFuzz_PaysForTheReceiptOnceAndUpToTheLimit(uint64 delivered) external {
        delivered %= uint64(2 * LIMIT);
        Trade memory t = _opened();
        peers.redeem(t, delivered, noBatch);
        _assertPaid(delivered < LIMIT ? delivered : LIMIT);

        VM.expectPartialRevert(TradeEscrow.TradeNotOpen.selector);
        peers.redeem(t, delivered + 1, noBatch);
        _assertNotOpened(t, TradeEscrow.SlotTaken.selector);
        VM.warp(DEADLINE);
        VM.expectPartialRevert(TradeEscrow.TradeNotOpen.selector);
        c.trades.expire(t);
    }

    function test_ExpiresAtTheDeadlineAndNoSooner() external {
        Trade memory t = _opened();
        VM.warp(DEADLINE - 1);
        VM.expectPartialRevert(TradeEscrow.TooEarly.selector);
        c.trades.expire(t);
        VM.warp(DEADLINE);
        c.trades.expire(t);
        _assertPaid(0);
    }

    function test_OpensOnlyInTimeAndWithinTheAgentsCap() external {
        Trade memory t = peers.trade(order);
        t.limit = CAP + 1;
        _assertNotOpened(t, Registry.CapExceeded.selector);
        t.slot += 2;
        _assertNotOpened(t, TradeEscrow.TooEarly.selector);
        t.slot -= 2;
        VM.warp(REGISTRATION_ENDS);
        _assertNotOpened(t, TradeEscrow.TooLate.selector);
    }

    function test_SellerCannotSignForTheBuyer() external {
        Trade memory t = peers.trade(order);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        peers.open(t, RIVAL);
        t.buyerAgent = RIVAL;
        _assertNotOpened(t, Registry.NotAnAgent.selector);

        t = _opened();
        VM.expectPartialRevert(Notary.BadSignature.selector);
        peers.redeemAs(t, 700, RIVAL, RIVAL, 700, noBatch);
    }

    function test_BuyerCannotSettleOnAnEarlierReceipt() external {
        Trade memory t = _opened();
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        peers.redeemAs(t, 1, EDGE_AGENT, EDGE_AGENT, 1, noBatch);
        VM.expectPartialRevert(Notary.BadSignature.selector);
        peers.redeemAs(t, 1, EDGE_AGENT, RIVAL, 700, noBatch);
    }

    function test_BuyerThatRevokesAndResignsStillPays() external {
        Trade memory t = _opened();
        VM.startPrank(EDGE);
        c.registry.revoke(EDGE_AGENT);
        c.registry.resign(EDGE, Role.Edge);
        VM.stopPrank();
        VM.warp(DEADLINE - 1);
        peers.redeem(t, 700, noBatch);
        _assertPaid(700);
    }

    function test_DomainHoldsItsMembersToItsPrice() external {
        _found();
        Trade memory t = peers.trade(order);
        _assertNotOpened(t, TradeEscrow.AboveDomainPrice.selector);
        t.pricePerGB = 5;
        peers.open(t, EDGE_AGENT);
        VM.assertEq(c.domains.priceLimit(STRANGER, RIVAL), type(uint96).max);
    }

    function test_DomainIsFoundedOnceByItsCoordinator() external {
        VM.expectPartialRevert(Domains.NotEnrolled.selector);
        c.domains.found(address(this), DomainTerms(5, 0, 0));
        peers.enroll(address(this), Role.Coordinator);
        VM.expectPartialRevert(Domains.BadDomainTerms.selector);
        c.domains.found(address(this), DomainTerms(5, 10_001, 0));
        _found();
        VM.expectPartialRevert(Domains.DomainExists.selector);
        c.domains.found(address(this), DomainTerms(6, 0, 0));
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        VM.prank(STRANGER);
        c.domains.invite(address(this), new address[](1), true);
    }

    function test_EitherSideEndsAMembership() external {
        address[] memory edges = _found();
        VM.expectPartialRevert(Registry.NotAnAgent.selector);
        c.domains.join(EDGE, address(0));
        VM.startPrank(EDGE);
        c.registry.resign(EDGE, Role.Edge);
        c.domains.join(EDGE, address(0));
        VM.stopPrank();
        VM.assertEq(c.domains.domainOf(EDGE), address(0));

        c.domains.invite(address(this), edges, false);
        VM.assertEq(c.domains.domainOf(RIVAL), address(0));
        VM.expectPartialRevert(Domains.NotInvited.selector);
        VM.prank(RIVAL);
        c.domains.join(RIVAL, address(this));
    }

    function _found() private returns (address[] memory edges) {
        peers.enroll(address(this), Role.Coordinator);
        c.domains.found(address(this), DomainTerms(5, 10_000, 0));
        edges = new address[](2);
        (edges[0], edges[1]) = (EDGE, RIVAL);
        c.domains.invite(address(this), edges, true);
        for (uint256 i = 0; i < edges.length; ++i) {
            VM.prank(edges[i]);
            c.domains.join(edges[i], address(this));
        }
    }

    function _opened() private returns (Trade memory t) {
        t = peers.trade(order);
        peers.open(t, EDGE_AGENT);
    }

    function _assertNotOpened(Trade memory t, bytes4 reason) private {
        VM.expectPartialRevert(reason);
        peers.open(t, t.buyerAgent);
    }

    function _assertPaid(uint256 paid) private view {
        (, uint96 spent,,) = c.registry.agents(EDGE, EDGE_AGENT);
        VM.assertEq(spent, paid, "spent");
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS - paid, "buyer");
        VM.assertEq(c.vault.balanceOf(RIVAL), FUNDS + paid, "seller");
    }
}
