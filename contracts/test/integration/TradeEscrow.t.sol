// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Trade} from "../../src/Messages.sol";
import {Notary} from "../../src/Notary.sol";
import {Terms} from "../../src/OrderBook.sol";
import {Registry, Role} from "../../src/Registry.sol";
import {TradeEscrow} from "../../src/TradeEscrow.sol";
import {DEADLINE, REGISTRATION_ENDS} from "../Base.sol";
import {SLOT} from "../fixtures/Market.sol";
import {CAP, EDGE, EDGE_AGENT, FUNDS, PROVIDER, RIVAL} from "../fixtures/Parties.sol";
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

    function test_BuyerCannotShutATradeOutWithAnEmptyOne() external {
        Trade memory empty = peers.trade(order);
        empty.limit = 0;
        peers.open(empty, EDGE_AGENT);
        peers.redeem(_opened(), 700, noBatch);
        _assertPaid(700);
    }

    function test_ReceiptIsNoGoodInAnotherSlotOrWord() external {
        Trade memory first = _opened();
        bytes memory receipt = parties.sign(EDGE_AGENT, peers.receipt(first, 700));
        peers.redeem(first, 700, noBatch);
        for (uint256 i = 0; i < 2; ++i) {
            _wait((i == 0 ? 1 : 255) * SLOT);
            Trade memory later = _opened();
            VM.expectPartialRevert(Notary.BadSignature.selector);
            c.trades.redeem(later, 700, receipt, RIVAL, "", noBatch);
        }
    }

    function test_LargestOrderIsCheapToRedeemUnder() external {
        Terms memory terms = parties.terms();
        terms.maxEdges = 256;
        order = parties.open(PROVIDER, "large", terms, 0);
        Trade memory t = _opened();
        peers.redeem{gas: 1_000_000}(t, 700, noBatch);
        _assertPaid(700);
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
