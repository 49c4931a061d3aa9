#pragma once
#include <atomic>
#include <mutex>
#include <map>
#include <string>
#include <cstdio>
#include <cstdlib>
#include "core/track/element_kind.h"
#include <cstring>
namespace camelback { inline thread_local const char* whyF=""; inline thread_local const char* whyS=""; struct Dbg { std::mutex m; std::map<std::string,long> why[30]; void add(size_t k,size_t s,int r){ static bool on=getenv("V"); if(!on)return; std::lock_guard l(m); const char* N[]={"end","ground","bound","track","speed",whyF,whyS}; ++why[k][std::to_string(s)+N[r]]; } std::atomic<long> n[30][12]{}, seg[30][12]{}, c[10]{}; long h[30][40][5]{}; void hist(size_t k,const float*x,size_t cnt){ std::lock_guard l(m); for(size_t i=0;i<cnt&&i<40;++i)++h[k][i][std::min(4,int(x[i]*5))]; } ~Dbg(){ if(!getenv("DBG"))return; if(getenv("K")) for(size_t k=0;k<elementKinds.size();++k){ if(!strstr(getenv("K"),elementKinds[k].name.data()))continue; fprintf(stderr,"H %s:",elementKinds[k].name.data()); for(int i=0;i<40;++i){ long t=0; for(long q:h[k][i])t+=q; if(t<20)continue; fprintf(stderr," %d[",i); for(long q:h[k][i])fprintf(stderr,"%ld",std::min(9L,(q*20+t/2)/t)); fprintf(stderr,"]");} fprintf(stderr,"\n"); }
 fprintf(stderr,"%-16s tries  | live ground bound track speed force shape | as-drawn | died in segment\n","");
 for(size_t k=0;k<elementKinds.size();++k){ long t=0; for(int i=0;i<7;++i)t+=n[k][i]; if(!t)continue; fprintf(stderr,"%-16s %7ld |",elementKinds[k].name.data(),t); for(int i:{0,7})fprintf(stderr," %5.1f",100.0*n[k][i]/t); fprintf(stderr," |"); for(auto&[w,q]:why[k]) if(q*40>t) fprintf(stderr," %s:%.0f",w.c_str(),100.0*q/t); fprintf(stderr,"\n");}
 fprintf(stderr,"landings %ld landed %ld complete %ld\n",c[0].load(),c[1].load(),c[2].load()); } };
inline Dbg dbg; }
