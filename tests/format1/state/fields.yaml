format: 1
fields: { dslist.level: DEV1, dslist.more: /, dslist.view: "1", dslist.volume: "" }
