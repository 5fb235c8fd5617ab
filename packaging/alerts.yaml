# Prometheus rules for a scrape job named "edgepact". The times suit a settlement window of hours.
groups:
  - name: edgepact
    rules:
      - alert: EdgepactDown
        expr: up{job="edgepact"} == 0
        for: 5m
        labels: {severity: page}
        annotations: {summary: "The service is down. An edge that stays down past its deadlines loses deposits."}
      - alert: EdgepactDeadlineNear
        expr: edgepact_edge_deadline_seconds < edgepact_settlement_window_seconds / 2
        for: 5m
        labels: {severity: page}
        annotations: {summary: "Work is unsettled with less than half a window to go. Run edgepact doctor."}
      - alert: EdgepactIPFSAway
        expr: edgepact_ipfs_up == 0
        for: 5m
        labels: {severity: page}
        annotations: {summary: "IPFS does not answer, so nothing can be served or proved."}
      - alert: EdgepactChainAway
        expr: edgepact_chain_up == 0
        for: 15m
        labels: {severity: warn}
        annotations: {summary: "The chain cannot be reached. Delivery goes on, and settlement waits."}
      - alert: EdgepactKeyBlocked
        expr: edgepact_key_blocked == 1
        for: 15m
        labels: {severity: page}
        annotations: {summary: "The key's transactions do not reach the chain, so nothing settles. Run edgepact doctor."}
      - alert: EdgepactUnsettledNearCap
        expr: edgepact_edge_unsettled > 0.8 * edgepact_edge_unsettled_cap
        for: 5m
        labels: {severity: warn}
        annotations: {summary: "At its cap the edge refuses paid work. Mend the chain, or raise max-unsettled."}
      - alert: EdgepactGasRunningOut
        expr: predict_linear(edgepact_gas_coins_wei[6h], 3 * 24 * 3600) < 0
        for: 30m
        labels: {severity: warn}
        annotations: {summary: "At this pace the key has no coins for gas in three days."}
      - alert: EdgepactNotEnrolled
        expr: edgepact_enrolled == 0
        for: 30m
        labels: {severity: warn}
        annotations: {summary: "The registry does not list the service. Unless it was drained, run edgepact doctor."}
      - alert: EdgepactMostlyMisses
        expr: >
          sum without (source) (rate(edgepact_edge_requests_total{source="origin"}[1h]))
          > 0.8 * sum without (source) (rate(edgepact_edge_requests_total{source!="sold"}[1h]))
        for: 3h
        labels: {severity: info}
        annotations: {summary: "Four requests in five go to the provider. More capacity or a domain would help."}
