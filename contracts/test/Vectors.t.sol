// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Balance, Grant, Line, Messages, Pact, Receipt, Sides, Topic, Trade} from "../src/Messages.sol";
import {Notary} from "../src/Notary.sol";
import {Terms} from "../src/OrderBook.sol";
import {Profile, Role} from "../src/Registry.sol";
import {Verifier} from "../src/Verifier.sol";
import {Base} from "./Base.sol";
import {VM} from "./Vm.sol";

/// @notice Holds the contracts to the values that the Go code computes. `make generate` writes them.
contract VectorsTest is Base {
    string private json = VM.readFile("test/vectors.json");

    function hashes(Pact calldata pact, Grant calldata grant, Receipt calldata receipt)
        external
        pure
        returns (bytes32, bytes32, bytes32)
    {
        return (Messages.id(pact), Messages.id(grant), Messages.hash(receipt));
    }

    function tradeHashes(Trade calldata trade, uint64 delivered)
        external
        pure
        returns (bytes32[3] memory out)
    {
        out[0] = Messages.id(trade);
        out[1] = Messages.tradeReceipt(out[0], delivered);
        out[2] = Messages.reply(
            Messages.instance(trade.order, trade.slot, trade.seller), keccak256(abi.encodePacked(out[1]))
        );
    }

    function balanceHash(Balance calldata balance, Line calldata first, Line calldata second)
        external
        pure
        returns (bytes32)
    {
        return Messages.hash(balance, keccak256(abi.encode(Messages.hash(first), Messages.hash(second))));
    }

    function test_LeasesAreNamedAndBalancesHashAlike() external {
        Balance memory balance = abi.decode(_bytes(".balance"), (Balance));
        VM.assertEq(Messages.id(abi.decode(_bytes(".sides"), (Sides))), balance.lease);
        VM.assertEq(Messages.reserveKey(balance.lease, balance.number), _word(".reserve_key"));
        (Line memory first, Line memory second) = abi.decode(_bytes(".lines"), (Line, Line));
        bytes32 computed = this.balanceHash(balance, first, second);
        VM.assertEq(computed, _word(".balance_hash"));
        _notary().check(VM.parseJsonAddress(json, ".signer"), computed, _bytes(".balance_signature"));
    }

    function test_MessagesHashAndVerifyAlike() external {
        (bytes32 pact, bytes32 grant, bytes32 receipt) = this.hashes(
            abi.decode(_bytes(".pact"), (Pact)),
            abi.decode(_bytes(".grant"), (Grant)),
            abi.decode(_bytes(".receipt"), (Receipt))
        );
        uint96 total = uint96(_number(".total"));
        address signer = VM.parseJsonAddress(json, ".signer");
        bytes32[3] memory sale = this.tradeHashes(
            abi.decode(_bytes(".trade"), (Trade)), abi.decode(_bytes(".receipt"), (Receipt)).delivered
        );
        bytes32[11] memory computed = [
            pact,
            grant,
            receipt,
            Messages.acceptance(pact),
            Messages.claim(pact, total),
            Messages.statement(pact, total),
            Messages.report(signer, Topic.Holdings, uint40(_number(".slot")), _word(".digest")),
            sale[0],
            sale[1],
            sale[2],
            Messages.verdict(uint40(_number(".slot")), signer, Topic.Holdings, true)
        ];

        Notary notary = _notary();
        bytes[] memory expected = VM.parseJsonBytesArray(json, ".hashes");
        bytes[] memory signatures = VM.parseJsonBytesArray(json, ".signatures");
        for (uint256 i = 0; i < computed.length; ++i) {
            VM.assertEq(computed[i], bytes32(expected[i]));
            notary.check(signer, computed[i], signatures[i]);
        }
    }

    function test_ProofsVerifyAlike() external {
        bytes32 root = _word(".root");
        uint64 size = uint64(_number(".size"));
        bytes32 seed =
            keccak256(abi.encode(_word(".digest"), bytes32(VM.parseJsonBytesArray(json, ".hashes")[0])));
        VM.assertEq(seed, _word(".seed"));
        bytes[] memory openings = VM.parseJsonBytesArray(json, ".openings");
        c.verifier.checkPossession(root, size, seed, openings);
        VM.expectPartialRevert(Verifier.BadOpening.selector);
        c.verifier.checkPossession(root, size, ~seed, openings);

        // Receipts for the last byte and the whole of each item, whatever the shape of its tree.
        bytes32 nonce = abi.decode(_bytes(".grant"), (Grant)).nonce;
        bytes[] memory receipts = VM.parseJsonBytesArray(json, ".receipts");
        openings = VM.parseJsonBytesArray(json, ".receipt_openings");
        for (uint256 i = 0; i < receipts.length; ++i) {
            Receipt memory r = abi.decode(receipts[i], (Receipt));
            VM.assertEq(c.verifier.answer(root, nonce, r.delivered, r.start, r.length, openings[i]), r.answer);
        }
    }

    function test_OrdersAreNamedAndPricedAlike() external {
        Terms memory terms = abi.decode(_bytes(".terms"), (Terms));
        address provider = VM.parseJsonAddress(json, ".signer");
        VM.warp(terms.lastSlot * c.orderBook.SLOT_SECONDS());
        VM.startPrank(provider);
        c.registry.enroll(provider, Role.Provider, Profile(provider, "", "", 0, 0));
        bytes32 id = c.orderBook.open(provider, _word(".digest"), "manifest", terms, 0, 0);
        VM.assertEq(id, _word(".order"));
        Receipt memory receipt = abi.decode(_bytes(".receipt"), (Receipt));
        VM.assertEq(c.orderBook.fee(id, receipt.delivered, receipt.requests, receipt.late), _number(".fee"));
    }

    /// @dev A notary at the address, and on the chain, that the vectors were signed for.
    function _notary() private returns (Notary notary) {
        notary = Notary(VM.parseJsonAddress(json, ".notary"));
        VM.etch(address(notary), address(c.notary).code);
        VM.chainId(_number(".chain_id"));
    }

    function _bytes(string memory key) private view returns (bytes memory) {
        return VM.parseJsonBytes(json, key);
    }

    function _word(string memory key) private view returns (bytes32) {
        return VM.parseJsonBytes32(json, key);
    }

    function _number(string memory key) private view returns (uint256) {
        return VM.parseJsonUint(json, key);
    }
}
