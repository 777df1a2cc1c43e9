//SHOPCSD  JOB (ACCT),'DEFINE FILES',CLASS=A                            00000100
//DEFINE   EXEC PGM=DFHCSDUP                                            00000200
//DFHCSD   DD DISP=SHR,DSN=CICS.DFHCSD                                  00000300
//SYSIN    DD *                                                         00000400
 DELETE GROUP(SHOP)                                                     00000500
* DEFINE FILE(RETIRED) GROUP(SHOP) DSNAME(SHOP.RETIRED)                 00000600
 DEFINE FILE(STOCK) GROUP(SHOP)                                         00000700
        DESCRIPTION(Stock (all depots), by part: see the handbook, chap*00000800
ter 4, DSNAME(NOT.THIS))                                                00000900
        DSNAME(SHOP.STOCK) RLSACCESS(YES) DSNSHARING(ALLREQS)           00001000
        READINTEG(UNCOMMITTED) UPDATEMODEL(LOCKING) UPDATE(YES)         00001100
DELETE(YES) ADD(YES)                                                    00001200
        RECOVERY(ALL) FWDRECOVLOG(07) BACKUPTYPE(DYNAMIC)               00001300
def fi(stockn) des(By name) dsna(shop.stock.path) br(y) stat(dis)       00001400
    disp(old) ta(u) recov(backout) g(shop)                              00001500
 DEFINE LIBRARY(SHOPLIB) GROUP(SHOP) DSNAME01(SHOP.LINKLIB)             00001600
 DEFINE TDQUEUE(SLOG) GROUP(SHOP) TYPE(EXTRA) DSNAME(SHOP.LOG)          00001700
 DEFINE FILE(PRICES)                                                    00001800
        REMOTESYSTEM(FOR1) GROUP(SHOP)                                  00001900
 ADD GROUP(SHOP) LIST(SHOPLIST)                                         00002000
/*                                                                      00002100
